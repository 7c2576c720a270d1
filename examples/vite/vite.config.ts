import tostringer from "@tostringer/transformer/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [tostringer()] });
