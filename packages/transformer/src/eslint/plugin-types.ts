/** The types of the ESLint plugin. They are structural, so that they hold for any version of ESLint. */

export interface RuleModule {
  meta: { type: "problem"; docs: { description: string }; schema: []; hasSuggestions?: boolean };
  create(context: unknown): { Program(): void };
}

export interface Plugin {
  meta: { name: string; version: string };
  rules: Record<"markers" | "no-leaks" | "no-likely-leaks", RuleModule>;
}

export interface FlatConfig {
  name: string;
  files: string[];
  plugins: { tostringer: Plugin };
  rules: Record<string, "error" | "warn">;
}

export interface PluginWithConfigs extends Plugin {
  configs: { recommended: FlatConfig };
}
