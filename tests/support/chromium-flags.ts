const OFFLINE = ['--disable-quic', '--disable-background-networking', '--disable-component-update'];

/** Even when headless, each window renders its address bar's pop-ups, at more cost than its page. */
const ADDRESS_BAR = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'];

/** Chromium reads only the last `--disable-features`, so ours repeats what Playwright turns off. */
const PLAYWRIGHT = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

export const CHROMIUM_FLAGS = [...OFFLINE, `--disable-features=${[...PLAYWRIGHT, ...ADDRESS_BAR]}`];
