import { createRoot } from 'react-dom/client'
import { App } from './app.jsx'
import './elements/greeting.js'

createRoot(document.querySelector('div')).render(<App />)
