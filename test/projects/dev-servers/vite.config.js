import react from '@vitejs/plugin-react'
import elko from 'elko/compiler'

export default { plugins: [elko(), react()] }
