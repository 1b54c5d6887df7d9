//! Which crates are published, and whether their manifests are fit for it.

use crate::command::{cargo, output};
use crate::{Outcome, root};
use serde_json::Value;

pub(super) struct Crate {
    pub(super) name: String,
    pub(super) version: String,
}

impl Crate {
    /// The name of its archive, and of the folder inside.
    pub(super) fn folder(&self) -> String {
        format!("{}-{}", self.name, self.version)
    }
}

pub(super) fn published_crates() -> Outcome<Vec<Crate>> {
    let mut command = cargo();
    command.current_dir(root()).args(["metadata", "--locked", "--format-version", "1"]);
    read(&serde_json::from_str(&output(&mut command)?)?)
}

fn read(metadata: &Value) -> Outcome<Vec<Crate>> {
    const FIELDS: [&str; 6] =
        ["description", "license", "readme", "rust_version", "keywords", "categories"];
    let packages = metadata["packages"].as_array().ok_or("Cargo listed no packages")?;
    let mut crates = Vec::new();
    for package in packages.iter().filter(|p| p["source"].is_null() && p["publish"].is_null()) {
        let text = |field: &str| package[field].as_str().unwrap_or_default().to_owned();
        let name = text("name");
        let absent = |value: &Value| value.is_null() || value.as_array().is_some_and(Vec::is_empty);
        if let Some(field) = FIELDS.iter().find(|field| absent(&package[field])) {
            return Err(format!("{name} has no {field}: give it one, or `publish = false`").into());
        }
        if let Some(newer) = packages.iter().find(|other| minimum(other) > minimum(package)) {
            let (other, version) = (&newer["name"], &newer["rust_version"]);
            return Err(format!("{other} needs Rust {version}, later than {name} claims").into());
        }
        crates.push(Crate { name, version: text("version") });
    }
    Ok(crates)
}

/// The major and minor numbers of the oldest Rust that a package supports, if it says.
fn minimum(package: &Value) -> Vec<u32> {
    let version = package["rust_version"].as_str().unwrap_or_default();
    version.split('.').take(2).filter_map(|number| number.parse().ok()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::json;

    fn verdict(field: &str, value: Value, dependency_needs: &str) -> String {
        let mut ours = json!({
            "name": "a", "version": "1.0.0", "description": "d", "license": "MIT", "readme": "r",
            "rust_version": "1.88", "keywords": ["k"], "categories": ["c"],
        });
        ours[field] = value;
        let theirs = json!({ "name": "b", "source": "registry", "rust_version": dependency_needs });
        match read(&json!({ "packages": [ours, theirs] })) {
            Ok(crates) => crates.iter().map(Crate::folder).collect(),
            Err(error) => error.to_string(),
        }
    }

    #[test]
    fn only_complete_published_crates_pass() {
        assert_eq!(verdict("publish", json!(null), "1.9"), "a-1.0.0");
        assert_eq!(verdict("publish", json!([]), "1.9"), "");
        assert!(verdict("readme", json!(null), "1.9").starts_with("a has no readme"));
        assert!(verdict("keywords", json!([]), "1.9").starts_with("a has no keywords"));
        assert!(verdict("publish", json!(null), "1.100").contains("later than a claims"));
    }
}
