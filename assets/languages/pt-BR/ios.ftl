### Translated by a model. No native speaker has checked it.

ios-cause-no-file = o sistema não forneceu nenhum arquivo
ios-cause-bad-name = o arquivo não tem um nome válido
ios-photo-fetching = Buscando a foto. Se estiver no iCloud, pode demorar.
ios-photo-not-loaded = Não foi possível carregar a foto. { $reason }
ios-photo-unreadable = A foto está corrompida ou é de um tipo que este aparelho não lê.
ios-not-shared = Nada foi compartilhado: { $cause }.
ios-switch-on = Ativado
ios-switch-off = Desativado
ios-photo-permission = O Halfstep salva as imagens que você cria, quando você pede.
