// css-tree publishes its parser alone under this name, but @types/css-tree does not describe it.
declare module 'css-tree/parser' {
  import { parse } from 'css-tree'
  export default parse
}
