### Translated by a model. No native speaker has checked it.

android-saved = Arquivo salvo.
android-no-save-dialog = Este aparelho não tem seletor de arquivos. Em vez disso, compartilhe o arquivo.
android-no-backup-dialog = Este aparelho não tem seletor de arquivos para escolher um backup.
android-no-photo-picker = Este aparelho não tem seletor de fotos. Compartilhe uma foto com o Halfstep.
android-no-share-sheet = Este aparelho não tem menu para compartilhar.
android-no-shared-photo = Esse app não compartilhou uma foto que o Halfstep consiga abrir.
android-cause-no-memory = não há memória suficiente
android-cause-undecodable = o arquivo está corrompido ou num formato que este aparelho não aceita
android-cause-megapixels = tem { $megapixels } megapixels, e o limite é { $limit }
android-dialog-picture = Sua imagem
android-dialog-film = Sua animação
android-dialog-table = Seus registros
android-dialog-backup = Seu backup
android-dialog-save = Salvar em arquivo
android-dialog-send = Compartilhar com um app
android-dialog-crashed = O Halfstep falhou da última vez
android-dialog-report-use = Este relatório ajuda a corrigir a falha. Ele só é enviado se você o compartilhar.
android-dialog-share-report = Compartilhar relatório
android-dialog-discard = Descartar
android-dialog-report-subject = Relatório de falha do Halfstep
