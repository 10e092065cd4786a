import { createTheme, type CSSVariablesResolver, type MantineThemeOverride } from '@mantine/core';

export const THEME: MantineThemeOverride = createTheme({
  primaryColor: 'lintel',
  primaryShade: 8,
  colors: {
    lintel: [
      '#eef6f9',
      '#dcebf1',
      '#b6d5e3',
      '#8dbdd4',
      '#6ba9c7',
      '#4a93b6',
      '#2b789c',
      '#1c6485',
      '#14506b',
      '#0d3b50',
    ],
  },
  black: '#1b2630',
  fontFamily: 'system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", sans-serif',
  headings: {
    fontWeight: '600',
    sizes: { h1: { fontSize: '1.6rem' }, h2: { fontSize: '1.2rem' }, h3: { fontSize: '1rem' } },
  },
  defaultRadius: 'sm',
  respectReducedMotion: true,
});

/** Mantine's own greys and red fall short of a contrast of 4.5. */
export const readableColours: CSSVariablesResolver = () => ({
  variables: {},
  dark: {},
  light: {
    '--mantine-color-dimmed': '#55626e',
    '--mantine-color-placeholder': '#66727d',
    '--mantine-color-error': '#b3261e',
  },
});
