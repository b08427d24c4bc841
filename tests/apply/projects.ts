const needs = (...names) => ({
  'package.json': { name: 'kite', dependencies: Object.fromEntries(names.map((name) => [name, '*'])) },
})
export const page = (tag = '<link rel="icon" href="/old.ico">') =>
  `<!doctype html>\n<html>\n  <head>\n    <!-- keep -->\n    <title>Own</title>\n    ${tag}\n  </head>\n  <body></body>\n</html>\n`

const android = (prefix) => ({
  [`${prefix}app/src/main/AndroidManifest.xml`]:
    '<manifest xmlns:android="http://schemas.android.com/apk/res/android">\n  <!-- keep -->\n  <application\n    android:icon="@drawable/old"\n    android:label="x">\n  </application>\n</manifest>\n',
  [`${prefix}app/src/main/res/mipmap-hdpi/ic_launcher.webp`]: 'old',
  [`${prefix}app/src/main/res/values/ic_launcher_background.xml`]:
    '<resources><color name="ic_launcher_background">#fff</color></resources>',
})
const catalog = (folder, idiom = 'iphone') => ({
  [`${folder}/AppIcon.appiconset/Contents.json`]: { images: [{ idiom }] },
  [`${folder}/AppIcon.appiconset/old.png`]: 'old',
})
const ANDROID =
  /keep.*android:icon="@mipmap\/ic_launcher"\n {4}android:label="x"\n {4}android:roundIcon="@mipmap\/ic_launcher_round">/s

/** For each framework: a small project of its shape, and what some of its files hold after `apply`. `null` is no file. */
export const PROJECTS = {
  'Next.js': [
    {
      ...needs('next'),
      'next.config.mjs': "export default { basePath: '/docs' }",
      'app/icon.png': 'old',
      'public/favicon.ico': 'old',
      'app/layout.tsx':
        'export const metadata: Metadata = {\n  title: "Create Next App", // keep\n  icons: "/a.png",\n  keywords: ["a"],\n}\nexport default () => null\n',
    },
    {
      'app/layout.tsx':
        /title: "Kite", \/\/ keep\n {2}icons: \[.*\/docs\/apple-touch.*metadataBase: new URL.*themeColor/s,
      'app/icon.png': /PNG/,
      'app/favicon.ico': null,
      'public/favicon.svg': /<svg/,
      'app/manifest.webmanifest': /"\/docs\/icon-192\.png/,
    },
  ],
  'Next.js pages': [
    {
      ...needs('next'),
      'pages/index.js': 'export default () => <Head>\n  <link rel="icon" href="/old.ico" />\n</Head>\n',
    },
    { 'pages/_document.jsx': /<Head>\n {8}<link rel="icon".*<\/Head>/s, 'pages/index.js': /href="\/favicon\.ico"/ },
  ],
  Vite: [
    { ...needs('vite'), 'index.html': page(), 'vite.config.ts': "export default defineConfig({ base: '/docs/' })" },
    {
      'index.html': /keep.*Own<\/title>\n {4}<link rel="icon"[^\n]*href="\/favicon\.ico.*kite\.example\/docs\/og\.png/s,
      'public/manifest.webmanifest': /"start_url": "\/docs\/"/,
    },
  ],
  SvelteKit: [
    {
      ...needs('@sveltejs/kit', 'vite'),
      'src/app.html': page('%sveltekit.head%'),
      'src/lib/assets/favicon.svg': '<svg/>',
      'src/routes/+layout.svelte':
        '<script>import favicon from "$lib/assets/favicon.svg"</script>\n<svelte:head>\n\t<link rel="icon" href={favicon} />\n</svelte:head>\n',
    },
    {
      'src/app.html': /href="%sveltekit\.assets%\/apple-touch-icon\.png/,
      'src/lib/assets/favicon.svg': /#2457f5/,
      'static/favicon.ico': /./,
    },
  ],
  Astro: [
    {
      ...needs('astro'),
      'src/layouts/Layout.astro': `---\nlet a: Set<title>\n---\n${page('<link rel="icon" href={a > 1 ? "old.ico" : b} />')}`,
    },
    { 'src/layouts/Layout.astro': /Own<\/title>\n( {4}<(link|meta) .*\n)+ {2}<\/head>/ },
  ],
  Nuxt: [
    {
      ...needs('nuxt'),
      'nuxt.config.ts':
        "export default defineNuxtConfig({\n  // keep\n  app: { head: { link: [{ rel: 'icon', href: '/old.ico' }, { rel: 'preconnect', href: 'x' }] } }\n})\n",
    },
    { 'nuxt.config.ts': /keep.*preconnect.*rel: 'apple-touch-icon'.*meta: \[/s },
  ],
  'React Router': [
    {
      ...needs('@react-router/dev'),
      'app/root.tsx':
        'export const links = () => [\n  { rel: "icon", href: "/old.ico" },\n]\nexport const Layout = () => (\n  <html>\n    <head>\n      <Links />\n    </head>\n  </html>\n)\n',
    },
    { 'app/root.tsx': /href: "\/favicon\.ico".*<Links \/>\n {6}<link rel="icon"/s },
  ],
  Gatsby: [needs('gatsby'), { 'gatsby-ssr.js': /setHeadComponents\(\[\n.*favicon\.ico/, 'static/favicon.ico': /./ }],
  'Create React App': [
    {
      ...needs('react-scripts'),
      'public/index.html': page('<link rel="icon" href="%PUBLIC_URL%/old.ico">'),
      'public/manifest.json': '{\n\t"name": "Mine",\n\t"lang": "de",\n\t"icons": []\n}\n',
    },
    {
      'public/index.html': /href="%PUBLIC_URL%\/manifest\.json"/,
      'public/manifest.json': /^\{\n\t"name": "Mine",\n\t"lang": "de",\n\t"icons": \[\n\t\t\{/,
    },
  ],
  'Vue CLI': [
    { ...needs('@vue/cli-service'), 'public/index.html': page('<link rel="icon" href="<%= BASE_URL %>old.ico">') },
    { 'public/index.html': /href="<%= BASE_URL %>favicon\.svg/ },
  ],
  Angular: [
    {
      'angular.json': {},
      'src/index.html': page('<link rel="icon" href="old.ico">'),
      'src/styles.css': 'a { color: var(--primary) }',
      'src/app/app.css': 'a{}',
    },
    {
      'src/styles.css': /^a \{ color: var\(--primary\) \}$/,
      'src/app/app.css': /^a\{\}$/,
      'src/index.html': /href="assets\/icons\/favicon\.svg/,
      'src/favicon.ico': /./,
      'src/assets/icons/manifest.webmanifest': /"\.\.\/\.\.\/".*"icon-192/s,
    },
  ],
  Docusaurus: [
    {
      ...needs('@docusaurus/core'),
      'src/css/custom.css': ':root {\n  --ifm-color-primary: #2e8555;\n}\n',
      'docusaurus.config.ts':
        "const config: Config = {\n  favicon: 'img/old.ico',\n  baseUrl: '/d/',\n  themeConfig: {\n  } satisfies Theme,\n}\nexport default config\n",
    },
    {
      'src/css/custom.css': /--ifm-color-primary: var\(--primary-text\)/,
      'docusaurus.config.ts': /favicon: 'img\/favicon\.ico'.*image: 'og\.png'.*tagName: 'link'.*'\/d\/favicon\.svg/s,
    },
  ],
  VitePress: [
    { ...needs('vitepress'), 'docs/.vitepress/config.mts': "export default defineConfig({\n  base: '/v/'\n})\n" },
    { 'docs/.vitepress/config.mts': /\['link', \{ rel: 'icon'.*'\/v\/favicon/, 'docs/public/favicon.ico': /./ },
  ],
  Eleventy: [
    { ...needs('@11ty/eleventy'), '_includes/base.njk': page() },
    { '_includes/base.njk': /href="\/favicon\.svg/ },
  ],
  Hugo: [
    { 'hugo.toml': '', 'layouts/_partials/head.html': '<title>{{ .Title }}</title>\n' },
    { 'layouts/_partials/head.html': /title>\n<link.*\{\{ `favicon\.ico` \| relURL \}\}/ },
  ],
  Jekyll: [
    { '_config.yml': 'baseurl: /j', '_includes/head.html': '<head>\n  {%- seo -%}\n</head>\n' },
    { '_includes/head.html': /\{\{ '\/favicon\.svg' \| relative_url \}\}.*<\/head>/s, 'favicon.ico': /./ },
  ],
  Rails: [
    {
      Gemfile: '',
      'app/assets/images/tab.ico': 'old',
      'app/views/layouts/application.html.erb': page(
        '<%= favicon_link_tag "tab.ico" %>\n    <link rel="icon" href="<%= asset_path("tab.ico") %>" type="a">',
      ),
    },
    {
      'app/views/layouts/application.html.erb': /type="a">\n( {4}<(link|meta) .*\n)+ {2}<\/head>/,
      'app/assets/images/tab.ico': /^\0\0.\0/,
    },
  ],
  'ASP.NET': [
    { 'K.csproj': '<Project Sdk="Microsoft.NET.Sdk.Web"/>', 'wwwroot/a.txt': '', 'Components/App.razor': page() },
    { 'Components/App.razor': /href="\/favicon\.svg/, 'wwwroot/favicon.ico': /./ },
  ],
  HTML: [
    { 'index.html': page(), 'img/icons/apple-touch-icon.png': 'old', 'pwa/app.webmanifest': { name: 'Mine' } },
    {
      'pwa/app.webmanifest': /Mine.*icon-192/s,
      'index.html': /href="\/img\/icons\/favicon\.svg/,
      'favicon.ico': /./,
      'img/icons/apple-touch-icon.png': /PNG/,
    },
  ],
  Flutter: [
    {
      'pubspec.yaml': 'name: kite\nflutter:\n',
      ...android('android/'),
      ...catalog('ios/Runner/Assets.xcassets'),
      ...catalog('macos/Runner/Assets.xcassets', 'mac'),
      'windows/runner/main.cpp': '',
      'web/index.html': page(),
      'web/manifest.json': { name: 'k' },
      'web/icons/Icon-192.png': 'old',
    },
    {
      'android/app/src/main/AndroidManifest.xml': ANDROID,
      'macos/Runner/Assets.xcassets/AppIcon.appiconset/icon-16.png': /PNG/,
      'windows/runner/resources/app_icon.ico': /PNG/,
      'web/manifest.json': /"icons\/Icon-192/,
      'web/icons/Icon-192.png': /PNG/,
    },
  ],
  'React Native': [
    { ...needs('react-native'), ...catalog('ios/K/Images.xcassets') },
    {
      'ios/K/Images.xcassets/AppIcon.appiconset/icon-1024.png': /PNG/,
      'ios/K/Images.xcassets/AppIcon.appiconset/old.png': null,
    },
  ],
  Expo: [
    {
      ...needs('expo', 'expo-splash-screen'),
      'app.json': {
        expo: { icon: './art/icon.png', plugins: ['expo-router', ['expo-splash-screen', { resizeMode: 'contain' }]] },
      },
    },
    {
      'app.json': /^(?!.*notifications).*"expo-router".*"resizeMode".*\.\/art\/splash-icon\.png.*monochromeImage/s,
      'art/icon-tinted.png': /PNG/,
    },
  ],
  Capacitor: [
    {
      ...needs('@capacitor/core'),
      ...android('android/'),
      'ios/App/App/Assets.xcassets/Splash.imageset/old.png': 'old',
    },
    { 'ios/App/App/Assets.xcassets/Splash.imageset/splash.png': /PNG/ },
  ],
  Electron: [
    {
      ...needs('electron', '@electron-forge/cli'),
      'forge.config.js': 'module.exports = {\n  packagerConfig: {\n    asar: true,\n  },\n}\n',
    },
    { 'build/icon.icns': /^icns/, 'forge.config.js': /asar: true,\n {4}icon: "\.\/build\/icon",/ },
  ],
  Tauri: [
    { 'src-tauri/tauri.conf.json': { bundle: { active: true } } },
    { 'src-tauri/tauri.conf.json': /"active": true,\n {4}"icon": \[/, 'src-tauri/icons/128x128@2x.png': /PNG/ },
  ],
  Xcode: [
    {
      'K.xcodeproj/project.pbxproj': '',
      'K/Assets.xcassets/AppIcon.appiconset/Contents.json': { images: [{ platform: 'ios' }, { idiom: 'mac' }] },
    },
    { 'K/Assets.xcassets/AppIcon.appiconset/Contents.json': /tinted.*mac-icon-16/s },
  ],
  Android: [
    android(''),
    {
      'app/src/main/AndroidManifest.xml': ANDROID,
      'app/src/main/res/mipmap-hdpi/ic_launcher.webp': null,
      'app/src/main/res/mipmap-hdpi/ic_launcher.png': /PNG/,
    },
  ],
  '.NET': [
    {
      'K.csproj':
        '\ufeff<Project>\r\n  <PropertyGroup>\r\n    <OutputType>WinExe</OutputType>\r\n  </PropertyGroup>\r\n</Project>',
    },
    { 'K.csproj': /^\ufeff.*\r\n {4}<ApplicationIcon>app\.ico<\/ApplicationIcon>\r\n/s, 'app.ico': /PNG/ },
  ],
  'Browser extension': [
    { 'manifest.json': { manifest_version: 3, name: 'x', icons: { 16: 'img/old.png' } } },
    { 'manifest.json': /"128": "img\/icon-128\.png"/, 'img/icon-48.png': /PNG/ },
  ],
}
