import { createElement, Fragment, type ReactElement } from 'react'
import { siteData } from './site-data.ts'

/** For the Pages Router: put it inside `<Head>` in `pages/_document`. */
export function BrandHead(): ReactElement {
  return createElement(Fragment, null, ...siteData().tags.map(({ tag, attrs }) => createElement(tag, attrs)))
}
