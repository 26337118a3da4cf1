import { defaultLoader } from '../../bindings/components/default-loader.js'
import { useGeneralRules } from '../../dom/general.js'
import { setChildRegion } from '../../dom/mount.js'
import { awaitAttributes, extendChildren } from '../../view/hooks.js'
import { setPropRewriter } from '../../view/prop-rewriting.js'
import { extendedView, readChild } from './children.js'
import { settled } from './promises.js'
import { takeBindings } from './props.js'
import { RowRegion } from './rows.js'
import { isTree, viewOfTrees } from './trees.js'

function acceptTreesAsTemplates(): void {
  const { loadTemplate } = defaultLoader
  defaultLoader.loadTemplate = (name, config, callback) =>
    loadTemplate(name, isTree(config) ? (viewOfTrees(config) as never) : config, callback)
}

/** Adds to every view what TKO's JSX has. */
export function installJsx(): void {
  useGeneralRules()
  setPropRewriter(takeBindings)
  extendChildren(extendedView, readChild)
  awaitAttributes(settled)
  acceptTreesAsTemplates()
  setChildRegion(RowRegion)
}
