import { hmrPlugin } from '@web/dev-server-hmr'
import elko from 'elko/compiler'

export default { plugins: [elko(), hmrPlugin()], nodeResolve: { exportConditions: ['development'] } }
