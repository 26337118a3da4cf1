import 'elko/hydrate'
import './work.jsx'
