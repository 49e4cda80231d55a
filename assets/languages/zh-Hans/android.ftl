### Translated by a model. No native speaker has checked it.

android-saved = 文件已保存。
android-no-save-dialog = 本设备没有文件对话框。请改为分享文件。
android-no-backup-dialog = 本设备没有可用来选择备份的文件对话框。
android-no-photo-picker = 本设备没有照片选择器。请改为把照片分享到Halfstep。
android-no-share-sheet = 本设备没有分享面板。
android-no-shared-photo = 该应用没有分享Halfstep能打开的照片。
android-cause-no-memory = 内存不足
android-cause-undecodable = 文件已损坏，或本设备不支持其格式
android-cause-megapixels = 它有{ $megapixels }00万像素，而上限是{ $limit }00万像素
android-dialog-picture = 你的图片
android-dialog-film = 你的动图
android-dialog-table = 你的记录
android-dialog-backup = 你的备份
android-dialog-save = 保存到文件
android-dialog-send = 分享到应用
android-dialog-crashed = Halfstep上次意外退出了
android-dialog-report-use = 这份报告有助于修复问题。只有你分享时才会发送。
android-dialog-share-report = 分享报告
android-dialog-discard = 丢弃
android-dialog-report-subject = Halfstep崩溃报告
