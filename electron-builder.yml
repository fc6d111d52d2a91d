# `npm run dist` makes the installer for the system that it runs on, in release/.
appId: app.kingpost
productName: Kingpost
icon: assets/icon.png
directories:
  app: dist/app
  output: release
  buildResources: assets
# All is bundled, so there are no packages to copy or rebuild.
files: ['**/*', '!node_modules']
extraResources:
  - from: dist/app/renderer/licences.txt
    to: licences.txt
npmRebuild: false
publish: null
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  # Setting a fuse breaks the signature, and Apple Silicon starts nothing without one.
  resetAdHocDarwinSignature: true
# Windows and macOS go by the last extension alone, and Kingpost must not claim every .json file.
fileAssociations:
  - ext: kingpost
    name: Kingpost model
    description: Kingpost model
    mimeType: application/vnd.kingpost+json
    role: Editor
win:
  target: nsis
nsis:
  # File associations need an install for all users.
  perMachine: true
  oneClick: false
mac:
  target: dmg
  category: public.app-category.productivity
linux:
  target: AppImage
  category: Science;Engineering
appImage:
  # By default the desktop entry turns Chromium's sandbox off.
  executableArgs: []
