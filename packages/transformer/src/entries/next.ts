import { defaultExport, type ConfigWrapper, type DefaultExport } from "../hosts/bundlers/plugin-types.js";
import { withTostringer } from "../hosts/next/next-config.js";

/**
 * Adds the transformer to a Next.js configuration, for Turbopack and for webpack.
 * @example export default withTostringer(nextConfig);
 */
const entry: DefaultExport<ConfigWrapper> = defaultExport(withTostringer as ConfigWrapper);

export = entry;
