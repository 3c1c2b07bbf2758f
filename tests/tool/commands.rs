//! Flags, reports and failures.

use std::fs;
use std::path::Path;

use meqspline::{Options, Spline};

use crate::support::*;

#[test]
fn prints_the_librarys_measures_and_marks_the_best() {
    let points = b"0,0\n1,3\n2,1\n3,2";
    let energy =
        Spline::new(&[[0.0, 0.0], [1.0, 3.0], [2.0, 1.0], [3.0, 2.0]], &Options::default().closed(true))
            .unwrap()
            .energy();
    let report = run(Path::new("."), "- --closed", points).unwrap();
    let score: f64 = report.split_whitespace().last().unwrap().parse().unwrap();
    assert!((score / energy.score() - 1.0).abs() < 1e-9);

    let table = run(Path::new("."), "- --compare", points).unwrap();
    let best: Vec<_> = table.lines().filter(|line| has_best_score(line)).collect();
    assert!(best.len() == 1 && best[0].starts_with("fair"), "{table}");
}

#[test]
fn a_failed_run_spares_every_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let files = [("in.csv", "0,0\n1,3\n2,1"), ("bad.csv", "0,0\n1,x"), ("old.svg", "old")];
    files.iter().for_each(|(name, text)| fs::write(path(name), text).unwrap());
    fs::hard_link(path("in.csv"), path("twin.csv")).unwrap();
    fs::File::create(path("huge.csv")).unwrap().set_len((256 << 20) + 1).unwrap();
    for (args, message) in [
        ("bad.csv -o old.svg", "line 2"),
        ("huge.csv -o old.svg", "256 MiB"),
        ("in.csv -o old.svg -o out.csv --tolerance 0", "tolerance"),
        ("in.csv -o old.svg -o missing/out.dxf", "folder"),
        ("in.csv -o old.svg -o out.png", ".svg, .dxf or .csv"),
        ("in.csv -o ./in.csv", "it is the input"),
        ("in.csv -o twin.csv", "it is the input"),
        ("in.csv --tension 0.5", "--tension"),
        ("in.csv --corners 4", "--corners"),
    ] {
        assert!(run(folder.path(), args, b"").unwrap_err().contains(message), "{args}");
        assert!(files.iter().all(|(name, text)| fs::read_to_string(path(name)).unwrap() == *text));
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 5);
    }
}

#[test]
fn a_title_stays_text_and_a_picture_ignores_scale() {
    let folder = tempfile::tempdir().unwrap();
    let picture = |text: &str| {
        run(folder.path(), "- -o a.svg -o a.dxf", text.as_bytes()).unwrap();
        fs::read_to_string(folder.path().join("a.svg")).unwrap()
    };
    assert!(picture("<script>&\x01é\n0 0\n1 3\n2 1").contains("<title>&lt;script&gt;&amp; é</title>"));
    assert!(
        fs::read_to_string(folder.path().join("a.dxf"))
            .unwrap()
            .starts_with("999\nmeqspline: <script>& \\U+00E9\n  0\nSECTION")
    );

    let dots = |text| {
        picture(text)
            .lines()
            .filter(|line| line.starts_with("<circle"))
            .map(str::to_owned)
            .collect::<Vec<_>>()
    };
    let plain = dots("0 0\n1 3\n2 1");
    assert_eq!(
        (dots("0 0\n1e-90 3e-90\n2e-90 1e-90"), dots("1e9 0\n1000000001 3\n1000000002 1")),
        (plain.clone(), plain.clone())
    );
    let height = |dot: &str| dot.split('"').nth(3).unwrap().parse::<f64>().unwrap();
    assert!(height(&plain[1]) < height(&plain[0]));
}

#[test]
fn commands_in_the_docs_run_and_their_pictures_are_current() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["docs", "examples"] {
        fs::create_dir(folder.path().join(name)).unwrap();
    }
    for name in [
        "examples/outline.csv",
        "examples/helix.csv",
        "examples/wing.dat",
        "examples/scan.csv",
        "examples/path.csv",
    ] {
        fs::copy(name, folder.path().join(name)).unwrap();
    }
    let pages =
        ["README.md", "docs/tool.md", "docs/fit.md"].map(|page| fs::read_to_string(page).unwrap()).concat();
    let commands = pages.lines().filter_map(|line| {
        line.strip_prefix("cargo run --release -- ")
            .or(line.strip_prefix("meqspline examples").map(|_| &line[10..]))
    });
    assert!(commands.clone().count() >= 4);
    for command in commands {
        run(folder.path(), command.split('#').next().unwrap(), b"").unwrap();
    }
    for picture in ["docs/compare.svg", "docs/fit.svg"] {
        let [fresh, kept] =
            [folder.path(), Path::new(".")].map(|root| fs::read_to_string(root.join(picture)).unwrap());
        assert!(fresh.lines().eq(kept.lines()), "{picture} is stale; run its command in the docs");
    }
}

#[test]
fn lines_and_sharp_turns_shape_the_curve() {
    let length = |flags: &str, points: &str| {
        let report = run(Path::new("."), &format!("- {flags}"), points.as_bytes())?;
        Ok::<f64, String>(
            report.lines().find_map(|line| line.strip_prefix("length")).unwrap().trim().parse().unwrap(),
        )
    };
    let square = "0 0\n2 0\n2 0\n2 2\n0 2\n0 0";
    assert_eq!(length("--closed --method smooth --corner-angle 89", square), Ok(8.0));
    assert_eq!(length("--closed --corner-angle 90", square), length("--closed", square));
    assert_eq!(length("--lines 1,3,4,5 --corners 1", square), Ok(8.0));
    for flags in ["--lines 6", "--lines 0", "--corner-angle 181"] {
        assert!(length(flags, square).unwrap_err().contains(&flags[..7]));
    }
}

#[test]
fn released_flags_stay() {
    let flags = "- --closed --compare --method kochanek-bartels --knots uniform --corners 1,2 --ends natural --objective bending \
        --tension 0.1 --bias -0.2 --continuity 0.3 --avoid-loops --merge-tolerance 0.01 --columns 1,2,3 --decimal point --view xz \
        --count 7 --output out.csv";
    let folder = tempfile::tempdir().unwrap();
    run(folder.path(), flags, b"0 0 0\n1 3 1\n2 1 0\n3 2 5").unwrap();
    assert_eq!(fs::read_to_string(folder.path().join("out.csv")).unwrap().lines().count(), 8);
}

#[test]
fn a_fit_finds_corners_follows_edges_and_takes_directions() {
    let (folder, noisy_ell) = (tempfile::tempdir().unwrap(), "0 0\n1 0\n1.01 0.02\n1.02 0\n2 0\n2 1\n2 2");
    let fit = |flags: &str, points: &str| {
        let report = run(folder.path(), &format!("- {flags} -o fit.csv --count 1001"), points.as_bytes())?;
        let text = fs::read_to_string(folder.path().join("fit.csv")).unwrap();
        let row = |line: &str| line.split_once(',').map(|(x, y)| [x, y].map(|it| it.parse::<f64>().unwrap()));
        Ok::<_, String>((report, Vec::from_iter(text.lines().skip(1).filter_map(row))))
    };
    let (report, _) = fit("--fit 0.05 --corner-angle 45", noisy_ell).unwrap();
    assert!(report.contains("segments       2\n") && report.contains("bending        0\n"), "{report}");

    let (_, along_edges) = fit("--fit 0.01 --polyline", "0 0\n2 0\n2 2").unwrap();
    assert!(along_edges.iter().all(|[x, y]| y.abs().min((x - 2.0).abs()) <= 0.01));

    let (_, arch) = fit("--fit 0.01 --start-direction -1,1 --end-direction -1,-1", "2 0\n0 0").unwrap();
    assert!(
        (arch[1][1] / (2.0 - arch[1][0]) - 1.0).abs() < 0.01
            && (arch[999][1] / arch[999][0] - 1.0).abs() < 0.01
    );

    for (flags, cause) in [
        ("--polyline", "--fit"),
        ("--fit 1 --end-direction 1,0,0", "--end-direction takes 2 numbers"),
        ("--fit 1 --start-direction 0,0", "zero vector"),
        ("--fit 1 --start-direction 1,0 --closed", "cannot be used with"),
    ] {
        assert!(fit(flags, noisy_ell).unwrap_err().contains(cause), "{flags}");
    }
}

#[test]
fn a_fit_reports_its_largest_miss_and_draws_the_points() {
    let (folder, points) = (tempfile::tempdir().unwrap(), b"0 0\n1 0.03\n2 0\n2 1\n2 2");
    let report = run(folder.path(), "- --fit 0.1 --corners 3 -o fit.svg", points).unwrap();
    assert!(
        report.contains("segments       2\n") && report.contains("largest miss   0.03 at point 2\n"),
        "{report}"
    );
    assert_eq!(fs::read_to_string(folder.path().join("fit.svg")).unwrap().matches("<circle").count(), 5);
    assert!(run(folder.path(), "- --fit 0", points).unwrap_err().contains("--fit takes a distance"));
    assert!(
        run(folder.path(), "- --fit 1 --method fair", points).unwrap_err().contains("cannot be used with")
    );
}

#[test]
fn a_route_keeps_its_radius_and_draws_its_corridor() {
    let (folder, corner) = (tempfile::tempdir().unwrap(), b"0 0\n20 0\n20 20");
    let route = |flags: &str, points: &[u8]| run(folder.path(), &format!("- {flags}"), points);
    let report = route("--route 1 --min-radius 5 --start-direction 1,0 -o route.svg", corner).unwrap();
    let radius = report.lines().find_map(|line| line.strip_prefix("least radius")).unwrap();
    assert!(radius.trim().parse::<f64>().unwrap() >= 5.0, "{report}");
    assert!(fs::read_to_string(folder.path().join("route.svg")).unwrap().contains(r#"class="corridor""#));
    for (flags, cause) in [
        ("--route 1 --min-radius 8", "point 2 is passed with a radius"),
        ("--min-radius 8", "--route"),
        ("--route -1", "--route takes a clearance"),
        ("--route 1 --fit 1", "cannot be used with"),
        ("--route 1 --polyline", "cannot be used with"),
        ("--route 1 --corners 2", "cannot be used with"),
    ] {
        assert!(route(flags, corner).unwrap_err().contains(cause), "{flags}");
    }
    assert!(route("--route 1", b"0 0 0\n1 2 3").unwrap_err().contains("2D only"));
}
