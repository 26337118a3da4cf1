export const STYLES = ':host { display: inline-block } .on { font-weight: bold }'
