//! Each floor of `src/` imports only those below it, and no files import each other in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

const FLOORS: [&str; 12] = [
    "error",
    "memory",
    "limits",
    "math",
    "simd",
    "segment",
    "curve",
    "interpolate",
    "fit",
    "plane",
    "spline",
    "ffi",
];

/// A module's path, such as `["curve", "nodes"]`.
type Module = Vec<String>;

fn gather(folder: &Path, parent: &[String], sources: &mut BTreeMap<Module, String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let module = if name == "mod" { parent.to_vec() } else { [parent, &[name]].concat() };
        if ["lib", "bin"].contains(&module[0].as_str()) {
            continue;
        } else if path.is_dir() {
            gather(&path, &module, sources);
        } else {
            sources.insert(module, fs::read_to_string(path).unwrap());
        }
    }
}

/// The modules that the `use` lines at the top level of each module name.
fn imports(folder: &str) -> BTreeMap<Module, BTreeSet<Module>> {
    let mut sources = BTreeMap::new();
    gather(Path::new(folder), &[], &mut sources);
    let resolve = |module: &Module, line: &str| {
        let mut path = module.clone();
        for word in line.trim_start_matches("pub ").strip_prefix("use ")?.trim_end_matches(';').split("::") {
            match word {
                "crate" => path.clear(),
                "super" => _ = path.pop(),
                name if sources.contains_key(&[&path[..], &[name.to_owned()]].concat()) => {
                    path.push(name.to_owned())
                }
                _ => break,
            }
        }
        (!path.is_empty() && path != *module).then_some(path)
    };
    let of = |(module, text): (&Module, &String)| {
        (module.clone(), text.lines().filter_map(|line| resolve(module, line)).collect())
    };
    sources.iter().map(of).collect()
}

#[test]
fn floors_import_only_those_below() {
    let floor = |module: &Module| FLOORS.iter().position(|floor| *floor == module[0]);
    for (module, used) in imports("src") {
        assert!(floor(&module).is_some(), "{module:?} is on no floor");
        assert!(used.iter().all(|used| floor(used) <= floor(&module)), "{module:?} imports {used:?}");
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    for folder in ["src", "src/bin/meqspline"] {
        let mut left = imports(folder);
        assert!(left.values().map(BTreeSet::len).sum::<usize>() > left.len());
        while let Some(leaf) = left.iter().find(|(_, used)| used.iter().all(|used| !left.contains_key(used)))
        {
            left.remove(&leaf.0.clone());
        }
        assert!(left.is_empty(), "these are in a circle, or import one: {:?}", left.keys());
    }
}
