//! The source keeps to the layers in `docs/architecture.md`.

use std::fs;
use std::path::{Path, PathBuf};

const LAYERS: [&str; 18] = [
    "gcs",
    "puzzle",
    "solver",
    "artwork",
    "picture",
    "gesture",
    "progress",
    "language",
    "platform",
    "view",
    "words",
    "context",
    "components",
    "tasks",
    "modes",
    "screens",
    "app",
    "cli",
];

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = paths.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}

#[test]
fn each_layer_uses_only_what_it_may() {
    for (depth, layer) in LAYERS.into_iter().enumerate() {
        let mut forbidden: Vec<String> =
            LAYERS[depth + 1..].iter().map(|below| format!("crate::{below}")).collect();
        if !LAYERS[..=depth].contains(&"platform") {
            forbidden.push("macroquad".into());
        }
        if layer != "platform" {
            forbidden
                .extend(["unsafe", "target_os", "target_family", "target_arch"].map(String::from));
        }
        let files = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer));
        assert!(!files.is_empty());
        for path in files {
            let text = fs::read_to_string(&path).unwrap();
            for line in text.lines().filter(|line| !line.trim_start().starts_with("//")) {
                let found = forbidden.iter().find(|word| line.contains(word.as_str()));
                assert_eq!(found, None, "{}: {line}", path.display());
            }
        }
    }
}
