import ko from 'elko/ko'
import { describeConventions, describeSchemas } from './schemas.js'

describeConventions(ko)
describeSchemas(ko)
