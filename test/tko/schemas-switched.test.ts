import ko from 'elko/tko'
import { describeConventions, describeSchemas } from './schemas.js'

describeConventions(ko)
describeSchemas(ko)
