import elko from 'elko/compiler'

export default {
  vue: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('x-') } },
  vite: { plugins: [elko({ include: /elements\.jsx$/ })] },
}
