//! Each floor of `src/` imports only those below it, and no files import each other in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

const FLOORS: [&str; 13] = [
    "error",
    "memory",
    "limits",
    "math",
    "simd",
    "segment",
    "curve",
    "interpolate",
    "fairing",
    "fit",
    "plane",
    "spline",
    "ffi",
];

/// A module's path, such as `["curve", "nodes"]`.
type Module = Vec<String>;

/// The paths that each module names.
type Sources = BTreeMap<Module, Vec<Vec<String>>>;

fn gather(folder: &Path, parent: &[String], sources: &mut Sources) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let module = match name.as_str() {
            "mod" | "lib" | "main" => parent.to_vec(),
            _ => [parent, &[name]].concat(),
        };
        if module == ["bin"] {
            continue;
        } else if path.is_dir() {
            gather(&path, &module, sources);
        } else {
            sources.insert(module, paths_in(&fs::read_to_string(path).unwrap()));
        }
    }
}

/// The words and signs of some code, without its comments.
fn tokens(text: &str) -> Vec<String> {
    let is_in_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    let code = text.lines().map(|line| line.split("//").next().unwrap()).collect::<Vec<_>>().join(" ");
    let spaced = |letter| if is_in_word(letter) { format!("{letter}") } else { format!(" {letter} ") };
    code.chars().map(spaced).collect::<String>().split_whitespace().map(str::to_owned).collect()
}

/// Reads a path such as `a::{b, c::d}` off the tokens, and adds each path that it stands for.
fn read_paths(rest: &mut &[String], mut path: Vec<String>, paths: &mut Vec<Vec<String>>) {
    let first = rest.split_off_first().unwrap();
    if first == "{" {
        while rest[0] != "}" {
            read_paths(rest, path.clone(), paths);
            *rest = &rest[rest.iter().position(|token| token == "," || token == "}").unwrap()..];
            *rest = &rest[usize::from(rest[0] == ",")..];
        }
        *rest = &rest[1..];
        return;
    }
    path.push(first.clone());
    if rest.starts_with(&[":", ":"].map(String::from)) {
        *rest = &rest[2..];
        read_paths(rest, path, paths);
    } else {
        paths.push(path);
    }
}

/// The paths that follow a `use`, and those in the code that start with `crate::` or `super::`.
fn paths_in(text: &str) -> Vec<Vec<String>> {
    let (tokens, mut paths) = (tokens(text.split("#[cfg(test)]\nmod tests").next().unwrap()), Vec::new());
    let mut rest = &tokens[..];
    while let [first, second, ..] = rest {
        if !(["crate", "super"].contains(&first.as_str()) && second == ":") {
            rest = &rest[1..];
            if first != "use" {
                continue;
            }
        }
        read_paths(&mut rest, Vec::new(), &mut paths);
    }
    paths
}

/// The module that defines what a path names, through any re-exports. It is none for another crate's.
fn resolve(sources: &Sources, from: &Module, path: &[String]) -> Option<Module> {
    let mut module = from.clone();
    for (rank, word) in path.iter().enumerate() {
        let child = [&module[..], std::slice::from_ref(word)].concat();
        match word.as_str() {
            "crate" => module.clear(),
            "super" => _ = module.pop(),
            _ if sources.contains_key(&child) => module = child,
            _ if rank == 0 => return None,
            _ => {
                let brings_it_in = |other: &&Vec<String>| other.last() == Some(word) && *other != path;
                let source = sources[&module].iter().find(brings_it_in);
                return source.map_or(Some(module.clone()), |path| resolve(sources, &module, path));
            }
        }
    }
    Some(module)
}

/// The other modules that each one uses. The crate's root only passes names on, and is left out.
fn imports(sources: &Sources) -> BTreeMap<Module, BTreeSet<Module>> {
    let of = |(module, paths): (&Module, &Vec<Vec<String>>)| {
        let used = paths.iter().filter_map(|path| resolve(sources, module, path));
        (module.clone(), used.filter(|used| used != module && !used.is_empty()).collect())
    };
    sources.iter().filter(|(module, _)| !module.is_empty()).map(of).collect()
}

fn sources(folder: &str) -> Sources {
    let mut sources = BTreeMap::new();
    gather(Path::new(folder), &[], &mut sources);
    sources
}

#[test]
fn an_import_is_seen_however_it_is_written() {
    let (mut sources, importer) = (sources("src"), vec!["math".to_owned(), "real".to_owned()]);
    for code in [
        "use crate::Spline;",
        "use crate::{\n    error::{Error as Fault, Result},\n    Spline,\n};",
        "pub(crate) use super::super::spline::Spline;",
        "fn count(spline: &crate::Spline<2>) {}",
    ] {
        sources.insert(importer.clone(), paths_in(code));
        assert!(imports(&sources)[&importer].contains(&vec!["spline".to_owned()]), "{code}");
    }
}

#[test]
fn floors_import_only_those_below() {
    let floor = |module: &Module| FLOORS.iter().position(|floor| *floor == module[0]);
    for (module, used) in imports(&sources("src")) {
        assert!(floor(&module).is_some(), "{module:?} is on no floor");
        assert!(used.iter().all(|used| floor(used) <= floor(&module)), "{module:?} imports {used:?}");
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    for folder in ["src", "src/bin/meqspline"] {
        let mut left = imports(&sources(folder));
        assert!(left.values().map(BTreeSet::len).sum::<usize>() > left.len());
        while let Some(leaf) = left.iter().find(|(_, used)| used.iter().all(|used| !left.contains_key(used)))
        {
            left.remove(&leaf.0.clone());
        }
        assert!(left.is_empty(), "these are in a circle, or import one: {:?}", left.keys());
    }
}
