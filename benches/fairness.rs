//! Each method's score on closed outlines: `cargo bench --bench fairness [-- FOLDER [PEERS.csv]]`.
//!
//! Without a folder it takes those of `tests/data/sketches.csv`. In a folder, a file has one x,y point a line.
//! PEERS.csv has a row a file: its name without the extension, then the peers' scores. Scores are divided by the best
//! peer's, or without peers by our own best.

use std::collections::HashMap;
use std::error::Error;
use std::{env, fs};

use meqspline::{Knots, Method, Options, Spline};

fn numbers(line: &str) -> Vec<f64> {
    line.split([',', ' ', '\t']).filter_map(|field| field.parse().ok()).collect()
}

fn least(scores: &[f64]) -> f64 {
    scores.iter().copied().fold(f64::INFINITY, f64::min)
}

struct Outline {
    name: String,
    points: Vec<[f64; 2]>,
    best_peer: Option<f64>,
}

fn sketches() -> Vec<Outline> {
    let outline = |(index, row): (usize, &str)| {
        let row = numbers(row);
        Outline {
            name: format!("sketch {index}"),
            points: row[1..].as_chunks().0.to_vec(),
            best_peer: Some(row[0]),
        }
    };
    include_str!("../tests/data/sketches.csv").lines().skip(1).enumerate().map(outline).collect()
}

fn outlines_in(folder: &str, peers: Option<&String>) -> Result<Vec<Outline>, Box<dyn Error>> {
    let peers = peers.map(fs::read_to_string).transpose()?.unwrap_or_default();
    let peers: HashMap<_, _> = peers
        .lines()
        .filter_map(|row| row.split_once(','))
        .map(|(name, scores)| (name, least(&numbers(scores))))
        .collect();
    let mut outlines = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path
            .extension()
            .is_some_and(|extension| ["csv", "dat", "txt"].iter().any(|known| extension == *known))
        {
            let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            let points =
                fs::read_to_string(&path)?.lines().filter_map(|line| numbers(line).try_into().ok()).collect();
            outlines.push(Outline { best_peer: peers.get(&*name).copied(), name, points });
        }
    }
    Ok(outlines)
}

fn main() -> Result<(), Box<dyn Error>> {
    let args: Vec<String> = env::args().skip(1).filter(|arg| !arg.starts_with("--")).collect();
    let outlines = args.first().map_or_else(|| Ok(sketches()), |folder| outlines_in(folder, args.get(1)))?;
    let closed = Options::default().closed(true);
    let curves = [
        ("min-energy, uniform knots", closed.knots(Knots::Uniform)),
        ("min-energy, centripetal knots", closed.knots(Knots::Centripetal)),
        ("min-energy", closed),
        ("catmull-rom, centripetal knots", closed.method(Method::CatmullRom).knots(Knots::Centripetal)),
        ("catmull-rom", closed.method(Method::CatmullRom)),
        ("cardinal, kochanek-bartels", closed.method(Method::Cardinal { tension: 0.0 })),
        ("round", closed.method(Method::Round)),
        ("fair, avoiding loops", closed.method(Method::Fair).avoid_loops(true)),
        ("taut", closed.method(Method::Taut)),
        ("smooth-taut", closed.method(Method::SmoothTaut)),
        ("smooth", closed.method(Method::Smooth)),
        ("fair", closed.method(Method::Fair)),
    ];
    let mut ratios = vec![Vec::new(); curves.len()];
    for Outline { name, points, best_peer } in outlines {
        let score =
            |(_, options): &(_, _)| Spline::new(&points, options).map(|spline| spline.energy().score());
        match curves.iter().map(score).collect::<Result<Vec<_>, _>>() {
            Ok(scores) => {
                let best = best_peer.unwrap_or(least(&scores));
                ratios.iter_mut().zip(scores).for_each(|(ratios, score)| ratios.push(score / best));
            }
            Err(error) => eprintln!("skipped {name}: {error}"),
        }
    }
    if ratios[0].is_empty() {
        return Err("the folder has no file of 2D points".into());
    }

    println!(
        "{} outlines\n\n| Curve | Geometric mean | Median | Worst |\n|---|--:|--:|--:|",
        ratios[0].len()
    );
    for ((name, _), mut ratios) in curves.iter().zip(ratios) {
        ratios.sort_by(f64::total_cmp);
        let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
        let show = |ratio: f64| if ratio < 1e4 { format!("{ratio:.3}") } else { format!("{ratio:.1e}") };
        println!(
            "| {name} | {} | {} | {} |",
            show(mean),
            show(ratios[ratios.len() / 2]),
            show(ratios[ratios.len() - 1])
        );
    }
    Ok(())
}
