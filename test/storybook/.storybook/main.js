import { defaultClientConditions, mergeConfig } from 'vite'

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../../../stories/**/*.stories.@(js|jsx|ts|tsx)'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // In this repository `elko` is the sources. A project that has installed it needs no such setting.
  viteFinal: config => mergeConfig(config, { resolve: { conditions: ['elko-source', ...defaultClientConditions] } }),
}
