export * from 'elko'
