//! The command-line tool, run as a user runs it.

#![cfg(feature = "cli")]

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use meqspline::{Options, Spline};

/// Standard output, or standard error if the tool fails.
fn run(folder: &Path, args: &str, input: &[u8]) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_meqspline"));
    command.current_dir(folder).args(args.split_whitespace());
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

/// The points that the tool read: at a huge tolerance, the polyline has no others.
fn points_in(input: impl AsRef<[u8]>, flags: &str) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    run(folder.path(), &format!("- -o out.csv --tolerance 1e30 {flags}"), input.as_ref())?;
    Ok(fs::read_to_string(folder.path().join("out.csv"))
        .unwrap()
        .lines()
        .skip(1)
        .collect::<Vec<_>>()
        .join(" "))
}

const CLEAN: &str = "0.0,0.0 1.5,3.0 150.0,-0.25";

#[test]
fn files_as_people_save_them_give_the_same_points() {
    for text in [
        "0,0\n1.5,3\n150,-0.25",
        "x,y\r\n0,0\r\n1.5,3\r\n1.5E+02,-.25\r\n\x1a",
        "0 0\r  1.5\t3 \r+150.  −0.25\r",
        "0, 0,\n1.5, 3,\n1.5D2, -0.25,\n,,\n",
        "sep=;\nTitle;;\n\nX [mm];Y [mm]\n0;0\n1,5;3\n;\n150;-0,25\n",
        "0 0\n1,5 3\n150 -0,25\n",
        "\"x\",\"y\"\n\"0\",\"0\"\n\"1,5\",\"3\"\n\"150\",\"-0,25\"\n",
        "id,Y_m,note,x_m,z_score\n1,0,\"a, \"\"b\"\"\",0,9\n2,3,,1.5,9\n3,-0.25,\"two\nlines\",150\n",
        ",x,y\n0,0,0\n1,1.5,3\n2,150,-0.25\n",
        "name\ty\tx\n\t[m]\t[m]\nP 1\t0\t0\nP 2\t3\t1.5\nP 3\t-0.25\t150\n",
        "Y (mm)  X (mm)\n0 0\n3 1.5\n-0.25 150\n",
        "# made by hand, x and y in mm\n# y,x,width\n0,0,7\n// a remark\n3,1.5,7 # another\n-0.25,150,7\n",
        "east,north\n0,0\n1.5,3\n150,-0.25\n",
        "2412\n0 0\n1.5 3\n150 -0.25\n\nThickness 12% at 0.3\n1998 revision of it\n",
        "NACA 0012\n0 0\n1.5 3\n150 -0.25\nRevised 1998\n",
        "E387\n0 0\n1.5 3\n150 -0.25\nThickness: 0.09\n",
        "MH 32 8.7% 2 smoothed\n0 0\n1.5 3\n150 -0.25\n",
    ] {
        assert_eq!(points_in(text, "").as_deref(), Ok(CLEAN), "{text:?}");
    }
    let text = "Flügel\nx;y\n0;0\n1,5;3\n150;-0,25\n";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let marked = format!("\u{feff}{text}");
    let latin = text.chars().map(|c| c as u8).collect();
    for bytes in [
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        latin,
        marked.into_bytes(),
    ] {
        assert_eq!(points_in(&bytes, "").as_deref(), Ok(CLEAN));
        assert!(run(Path::new("."), "-", &bytes).unwrap().contains("Flügel"));
    }
}

#[test]
fn flags_settle_what_a_file_leaves_open() {
    assert_eq!(points_in("a,0,0,7\nb,3,1.5,7\nc,-0.25,150,7", "--columns 3,2").as_deref(), Ok(CLEAN));
    assert_eq!(
        points_in("t,north,east\n1,0,0\n2,3,1.5\n3,-0.25,150", "--columns East,north").as_deref(),
        Ok(CLEAN)
    );
    assert_eq!(points_in("1,500\t2\n3\t4", "--decimal point").as_deref(), Ok("1500.0,2.0 3.0,4.0"));
    assert_eq!(points_in("1,500\t2\n3\t4", "--decimal comma").as_deref(), Ok("1.5,2.0 3.0,4.0"));
    assert_eq!(points_in("Helix test points\n1 2 3\n4 5 6", "").as_deref(), Ok("1.0,2.0,3.0 4.0,5.0,6.0"));
    assert_eq!(points_in("z,x,y\n1,2,3\n4,5,6", "").as_deref(), Ok("2.0,3.0,1.0 5.0,6.0,4.0"));
}

#[test]
fn lednicer_order_becomes_selig_order() {
    let lednicer = "WING\n3. 3.\n\n0 0\n0.4 0.1\n1 0\n\n0 0\n0.4 -0.05\n1 0\n";
    assert_eq!(points_in(lednicer, "").as_deref(), Ok("1.0,0.0 0.4,0.1 0.0,0.0 0.4,-0.05 1.0,0.0"));
    assert!(points_in(lednicer.replace("3. 3.", "3. 4."), "").unwrap_err().contains("line 2"));
    assert_eq!(points_in("2 2\n3 5\n4 1\n5 6\n6 0", "").unwrap().split(' ').count(), 5);
}

#[test]
fn broken_and_ambiguous_files_are_refused_by_line() {
    for (text, message) in [
        ("0,0\n1,abc\n2,2", "line 2: 'abc'"),
        ("1,abc\n0,0\n2,2", "line 1: 'abc'"),
        ("1.O 0.5\n0 0\n2 2", "line 1: '1.O'"),
        ("1.O,2.O\n0,0\n2,2", "line 1: '1.O'"),
        ("5;5\n0,0\n2,2\n3,1", "line 1"),
        ("y x label\n0 0\n2 2", "line 1"),
        ("0,0\n2,2\nabc,def", "line 3: 'abc'"),
        ("0 0\n2 2\n3", "line 3"),
        ("x,y\n0,0\n1,\n2,2", "line 3: a coordinate is missing"),
        ("x,y\n0,0\n#N/A,1\n2,2", "line 3"),
        ("nan nan\n0 0\n2 2", "line 1"),
        ("0 0\n2 2\ninf 1", "line 3"),
        ("0,0\n1e999,1", "line 2"),
        ("0,0\n1,1,1\n2,2", "line 2"),
        ("x,y\n0,0\n1,5,2,5", "line 3"),
        ("0 0\n1 1\nsecond part\n2 2", "line 3"),
        ("\"a\n0,0\n1,1\nb\",2", "line 4"),
        ("0,0,0,0\n1,1,1,1", "--columns"),
        ("t,a,b\n0,0,0\n1,1,1", "--columns"),
        ("x,y,X\n0,0,0\n1,1,1", "two columns are named x"),
        ("1,500\t2\n3\t4", "--decimal"),
        ("1,5;2\n3.5;4", "line 1 has a decimal comma"),
        ("", "no points"),
        ("PK\x03\x04\0\0", "text"),
        ("1,1\n1,1", "distinct"),
    ] {
        let refusal = points_in(text, "").expect_err(text);
        assert!(refusal.contains(message), "{text:?}: {refusal}");
    }
}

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
    let best: Vec<_> = table.lines().filter(|line| line.ends_with('*')).collect();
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
fn commands_in_the_docs_run_and_the_readmes_picture_is_current() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["docs", "examples"] {
        fs::create_dir(folder.path().join(name)).unwrap();
    }
    for name in ["examples/outline.csv", "examples/helix.csv", "examples/wing.dat"] {
        fs::copy(name, folder.path().join(name)).unwrap();
    }
    let pages = ["README.md", "docs/tool.md"].map(|page| fs::read_to_string(page).unwrap()).concat();
    let commands = pages.lines().filter_map(|line| {
        line.strip_prefix("cargo run --release -- ")
            .or(line.strip_prefix("meqspline examples").map(|_| &line[10..]))
    });
    assert!(commands.clone().count() >= 4);
    for command in commands {
        run(folder.path(), command.split('#').next().unwrap(), b"").unwrap();
    }
    let [fresh, kept] = [folder.path(), Path::new(".")]
        .map(|root| fs::read_to_string(root.join("docs/compare.svg")).unwrap());
    assert!(fresh.lines().eq(kept.lines()), "docs/compare.svg is stale; run the README's command");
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
