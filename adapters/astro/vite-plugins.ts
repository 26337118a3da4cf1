interface Environment {
  name: string
  moduleGraph: { idToModuleMap: Map<string, object>; invalidateModule(module: object): void }
}

const HOLDS_REGISTRY = /\/src\/view\/params\/definition\.[jt]s(\?|$)/

/** Astro's tsconfig preserves JSX, so it is elko's unless the user or another integration has said how to compile it. */
export function defaultJsx(): object {
  return {
    name: 'elko:jsx',
    config: {
      order: 'post',
      handler: ({ esbuild }: { esbuild?: false | { jsx?: string; jsxImportSource?: string } }) =>
        esbuild === false || esbuild?.jsx || esbuild?.jsxImportSource ?
          undefined
        : { esbuild: { jsx: 'automatic', jsxImportSource: 'elko' } },
    },
  }
}

/** A tag keeps its first definition, so after an edit the server runs the registry again, and all that imports it. */
export function freshDefinitions(): object {
  return {
    name: 'elko:definitions',
    hotUpdate(this: { environment: Environment }, { modules }: { modules: unknown[] }): void {
      const { name, moduleGraph } = this.environment
      if (name === 'client' || !modules.length) return
      for (const [id, module] of moduleGraph.idToModuleMap)
        if (HOLDS_REGISTRY.test(id)) moduleGraph.invalidateModule(module)
    },
  }
}
