import { jsonText } from '../../graphics/asset.ts'
import type { Plan } from '../target.ts'
import { adaptiveLayers, WHITE_SILHOUETTE } from './android.ts'
import { iosIcons } from './apple.ts'
import { KINDS } from './kinds.ts'
import { openPlatform } from './platform.ts'
import { darkPageColor, pageColor, splashIcons } from './splash.ts'

/** Where the files go in an Expo project. */
const inAssets = (name: string) => `./assets/images/${name}.png`

export const planExpo: Plan = async ({ brand, config, tools }) => {
  const platform = await openPlatform('expo', brand, config, tools)
  const splash = {
    image: inAssets('splash-icon'),
    imageWidth: 288,
    backgroundColor: pageColor(platform),
    dark: { image: inAssets('splash-icon-dark'), backgroundColor: darkPageColor(config) },
  }
  const expo = {
    icon: inAssets('icon'),
    ios: { icon: { light: inAssets('icon'), dark: inAssets('icon-dark'), tinted: inAssets('icon-tinted') } },
    android: {
      adaptiveIcon: {
        foregroundImage: inAssets('android-icon-foreground'),
        backgroundImage: inAssets('android-icon-background'),
        monochromeImage: inAssets('android-icon-monochrome'),
      },
    },
    web: { favicon: inAssets('favicon') },
    plugins: [
      ['expo-splash-screen', splash],
      ['expo-notifications', { icon: inAssets('notification-icon') }],
    ],
  }
  return [
    ...iosIcons(platform, ['icon.png', 'icon-dark.png', 'icon-tinted.png']),
    ...adaptiveLayers(platform, 1024, (layer) => `android-icon-${layer}.png`),
    ...splashIcons(platform, ''),
    platform.png('notification-icon.png', KINDS.notification, 96, WHITE_SILHOUETTE),
    platform.png('favicon.png', KINDS.free, 48),
    { path: 'app.json', text: jsonText({ expo }) },
  ]
}
