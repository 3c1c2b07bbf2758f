//! Warnings about the curve, and what the files hold.

use std::fs;
use std::path::Path;

use crate::support::*;

const SQUARE: &str = "0 0\n4 0\n4 4\n0 4";

fn written(points: &str, flags: &str, name: &str) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    run(folder.path(), &format!("- {flags} -o {name}"), points.as_bytes())?;
    Ok(fs::read_to_string(folder.path().join(name)).unwrap())
}

fn shape(name: &str) -> String {
    fs::read_to_string(format!("tests/data/shapes/{name}.csv")).unwrap()
}

#[test]
fn a_suspect_curve_gets_its_place_and_a_flag_that_helps() {
    let crossing = warnings(&shape("spike"), "");
    assert!(
        crossing.contains("crosses itself at (0, 1.54569), near point 2")
            && crossing.contains("--method taut")
    );
    let swing = warnings(&shape("gps_stop"), "");
    assert!(swing.contains("after point 3 swings") && swing.contains("--merge-tolerance 0.04 "), "{swing}");
    assert!(warnings("0 0\n0.01 0.01\n10 0\n20 0", "").contains("after point 1 swings"));
    assert!(warnings("0 0\n10 0\n10 10\n0 10\n-0.01 -0.01", "--closed").contains("swings"));
    for (points, flags) in [
        (shape("spike"), "--method taut"),
        (shape("gps_stop"), "--merge-tolerance 0.04"),
        (shape("gps_stop"), "--fit 0.1"),
        ("0 0\n10 0\n10.01 0\n20 0".into(), ""),
        ("0 0\n4 4\n4 0\n0 4".into(), "--closed"),
        (fs::read_to_string("examples/wing.dat").unwrap(), ""),
    ] {
        assert_eq!(warnings(&points, flags), "", "{flags}");
    }
}

#[test]
fn a_curve_that_crosses_itself_is_never_the_best() {
    let table = run(Path::new("."), "- --compare", shape("spike").as_bytes()).unwrap();
    let row = |method: &str| table.lines().find(|line| line.starts_with(method)).unwrap();
    assert!(
        row("fair").ends_with("crosses itself")
            && !row("fair").contains('*')
            && has_best_score(row("smooth "))
    );
    let picture = written(&shape("spike"), "--compare", "a.svg").unwrap();
    assert!(picture.contains("score 136, the best") && picture.contains("class=\"crossing\""));
}

#[test]
fn a_curve_that_overshoots_is_not_the_best_where_another_does_not() {
    let table = run(Path::new("."), "- --compare", shape("flat_then_rise").as_bytes()).unwrap();
    let row = |method: &str| table.lines().find(|line| line.starts_with(method)).unwrap();
    // The lowest point of the smooth curve lies that far below the flat.
    assert!(row("smooth ").ends_with(" 8.75") && !row("smooth ").contains('*'), "{table}");
    assert!(row("smooth-taut").ends_with(" 0") && has_best_score(row("taut")));
    let picture = written(&shape("rounded_rect"), "--closed --compare", "a.svg").unwrap();
    assert_eq!(picture.matches("overshoots by").count(), 7);
}

#[test]
fn an_offset_is_what_is_exported() {
    let flags = "--closed --corner-angle 45 --offset";
    let table = written(SQUARE, &format!("{flags} 1"), "a.csv").unwrap();
    let rounded = |field: &str| (field.parse::<f64>().unwrap() * 1e9).round() / 1e9;
    let rows: Vec<Vec<_>> = table.lines().skip(1).map(|row| row.split(',').map(rounded).collect()).collect();
    assert!(table.starts_with("x,y,curve\n") && rows.len() == 5);
    assert!(
        [[1.0, 1.0], [3.0, 1.0], [3.0, 3.0], [1.0, 3.0]]
            .iter()
            .all(|&[x, y]| rows.contains(&vec![x, y, 1.0]))
    );
    assert!(written(SQUARE, &format!("{flags} -1"), "a.svg").unwrap().contains("class=\"offset\""));
    assert!(written(SQUARE, &format!("{flags} 3"), "a.dxf").unwrap_err().contains("leaves nothing"));
    for flags in ["--offset 1", "--dxf arcs"] {
        assert!(written("0 0 0\n1 2 3", flags, "a.dxf").unwrap_err().contains("2D only"));
    }
    assert!(written(SQUARE, "--units mm", "a.svg").unwrap_err().contains("need an output"));
}

/// The x, y and bulge of each vertex of `--dxf arcs`, as they are written.
fn vertices(points: &str, flags: &str) -> Vec<Vec<String>> {
    let drawing = written(points, &format!("{flags} --dxf arcs"), "a.dxf").unwrap();
    let vertex = |tags: &str| tags.lines().step_by(2).take(3).map(str::to_owned).collect();
    drawing.split_once("AcDbPolyline").unwrap().1.split("\n 10\n").skip(1).map(vertex).collect()
}

#[test]
fn arcs_are_fit_for_a_machine() {
    let edge = vertices("0 0\n145.846 35.054\n291.693 70.109", "--method smooth");
    assert_eq!(edge, [["0.0", "0.0", "0.0"], ["291.693", "70.109", "0.0"]]);
    let path = vertices(SQUARE, "--closed --corner-angle 45 --offset -0.123456");
    assert_eq!(path.len(), 8);
    assert!(path.iter().any(|vertex| vertex[0] == "4.12346"), "{path:?}");
    assert_eq!(vertices("0 0\n1 2", "--tolerance 1000")[1], ["1.0", "2.0", "0.0"]);
}

#[test]
fn arcs_far_from_the_origin_keep_every_digit() {
    let road = vertices("500000.123456 5000000\n500040 5000010\n500050 5000060", "--tolerance 0.01");
    assert!(road[0][0] == "500000.123456" && road[0][2] != "0.0", "{road:?}");
}

#[test]
fn triple_knots_are_mentioned_with_the_flag_that_avoids_them() {
    assert!(warnings(SQUARE, "--corners 2 -o a.dxf").contains("--dxf pieces"));
    assert_eq!(
        warnings(SQUARE, "--method smooth -o a.dxf") + &warnings(SQUARE, "--corners 2 --dxf pieces -o a.dxf"),
        ""
    );
    assert_eq!(
        written(SQUARE, "--corners 2,3 --dxf pieces", "a.dxf").unwrap().matches("\nSPLINE\n").count(),
        3
    );
    assert!(written("0in 0in\n1in 2in", "", "a.dxf").unwrap().contains("$INSUNITS\n 70\n1\n"));
}

#[test]
fn a_picture_of_very_many_points_stays_small() {
    let point = |index: u32| {
        let angle = f64::from(index) / 1000.0;
        format!("{} {}\n", angle * angle.cos() + f64::from(index * 7 % 11) * 0.02, angle * angle.sin())
    };
    let picture = written(&(0..60_000).map(point).collect::<String>(), "", "a.svg").unwrap();
    assert!(picture.len() < 300_000 && !picture.contains("<circle"), "{}", picture.len());
}

#[test]
fn an_airfoils_nose_gets_its_share_of_the_comb() {
    let picture =
        written(&fs::read_to_string("examples/wing.dat").unwrap(), "--method smooth", "a.svg").unwrap();
    let comb = picture.lines().find(|line| line.contains("class=\"comb\"")).unwrap();
    let roots: Vec<f64> =
        comb.split('M').skip(1).map(|tooth| tooth.split(' ').next().unwrap().parse().unwrap()).collect();
    let nose = roots.iter().copied().fold(f64::INFINITY, f64::min);
    assert!(
        roots.iter().filter(|&&x| x < nose + 15.0).count() > roots.len() / 5
            && picture.contains("class=\"tips\"")
    );
}
