//! Files as people save them.

use std::path::Path;

use crate::support::*;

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
        "```csv\nname,x,y\na,0,0\nb,1.5,3\nc,150,-0.25\n```\n",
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
    assert_eq!(points_in("X 0 Y 0\nX 1.5 Y 3\nX 150 Y -0.25", "--columns 2,4").as_deref(), Ok(CLEAN));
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
    assert_eq!(points_in(lednicer.replace("3. 3.", ""), ""), points_in(lednicer, ""));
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
        ("0,,0\n1,1,1\n2,,2", "line 2: '1,1,1' has a value in column 2"),
        (",0,0\n,1,1\nend,2,2", "line 3: 'end,2,2' has a value in column 1"),
        ("x,y\n0,0\n1,5,2,5", "line 3"),
        ("0 0\n1 1\nsecond part\n2 2", "line 3"),
        ("\"a\n0,0\n1,1\nb\",2", "line 4"),
        ("0,0,0,0\n1,1,1,1", "--columns"),
        ("t,a,b\n0,0,0\n1,1,1", "--columns"),
        ("x,y,X\n0,0,0\n1,1,1", "two columns are named x"),
        ("1,500\t2\n3\t4", "--decimal"),
        ("1,5;2\n3.5;4", "line 1 has a decimal comma"),
        ("name,x,y\nA,0 kg,1 kg", "line 2: 'A,0 kg,1 kg' is not a point"),
        ("", "no points"),
        ("PK\x03\x04\0\0", "text"),
        ("1,1\n1,1", "distinct"),
    ] {
        let refusal = points_in(text, "").expect_err(text);
        assert!(refusal.contains(message), "{text:?}: {refusal}");
    }
}

#[test]
fn lists_units_and_survey_tables_give_the_same_points_without_a_word() {
    for text in [
        "(0, 0)\n(1.5, 3)\n(150, -0.25)",
        "[(0,0),(1.5,3),(150,-0.25)]",
        "# a list\npoints = np.array([[0, 0],\n  [1.5, 3],  # the peak\n  [150, -0.25]], dtype=np.float64)",
        "[[  0.     0.  ]\n [  1.5    3.  ]\n [150.    -0.25]]",
        "[\n  [\n    0,\n    0\n  ],\n  [\n    1.5,\n    3\n  ],\n  [\n    150,\n    -0.25\n  ]\n]",
        "{\"name\": \"part\", \"points\": [[0, 0], [1.5, 3], [150, -0.25]]}",
        "points = [0 0\n1.5 3\n150 -0.25\n];",
        "P = [0, 0; 1.5, 3; 150, -0.25];",
        "P = [\n0 0;\n1.5 3;\n150 -0.25];",
        "{0;0}\n0. {0, 0}\n1. {1.5, 3}\n2. {150, -0.25}",
        "(x, y)\n(0, 0)\n(1.5, 3)\n(150, -0.25)",
        "(0; 0)\n(1,5; 3)\n(150; -0,25)",
        "0mm\t0mm\r\n1.5mm\t3mm\r\n1.5e2mm\t-0.25mm",
        "x;y\n0;0\n1,5 in;3 in\n150 in;-0,25 in",
        "Northing,Easting\n0,0\n3,1.5\n-0.25,150",
        "Pt N E Code\n1 0 0 a\n2 3 1.5 a\n3 -0.25 150 b",
        "id,x,y,remark\n1,0,0,a\n2,1.5,3,b\n3,150,-0.25,c",
        "North east wall\n0 0\n1.5 3\n150 -0.25",
        "Wing (v2\n0 0\n1.5 3\n150 -0.25",
        "Wing\n-2.0 3.0 -2.5 3.5\n0 0\n1.5 3\n150 -0.25",
        "NACA 2.5411\n0 0\n1.5 3\n150 –0.25\n26/10/2001 http://example.org/wing",
        "AH 790 1000\n0 0\n1.5 3\n150 -0.25\n20 nov 2005\n(15%)\nSlope: 6,68",
        "0 0\n\n\n1.5 3\n\n150 -0.25",
    ] {
        assert_eq!(points_in(text, "").as_deref(), Ok(CLEAN), "{text:?}");
        assert_eq!(warnings(text, "--fit 0.01"), "", "{text:?}");
    }
    assert_eq!(points_in("–1 —2\n0 0\n3 1", "").as_deref(), Ok("-1.0,-2.0 0.0,0.0 3.0,1.0"));
    for text in [
        "open\narclength\nbegin section ! 1\nbegin curve ! 1\n1 1 2 3\n2 4 5 6",
        "Point,Northing,Easting,Elevation,Description\n1,2,1,3,EP\n2,5,4,6,EP",
        "{1, 2, 3}\n{4, 5, 6}",
    ] {
        assert_eq!(points_in(text, "").as_deref(), Ok("1.0,2.0,3.0 4.0,5.0,6.0"), "{text:?}");
    }
}

#[test]
fn no_point_is_dropped_in_silence() {
    for (text, message) in [
        ("0 0\n10 4\n20 -3\nTE 25.5 2.5", "line 4: 'TE 25.5 2.5' looks like a point"),
        ("P1 0 0\n10 4\n20 -3", "line 1"),
        ("start,0,0\n10,4\n20,-3", "line 1"),
        ("O.5 0.1\n1 4\n2 -3", "line 1"),
        ("(0, 0)\n(1, abc)\n(2, 2)", "line 2"),
        ("[[0, 0],\n[1, 1],\n[2,", "line 3"),
        ("(0, 0)\n1, 1\n2, 2\n3, 0", "line 1"),
        ("[\n[\nNaN,\n0\n],\n[1, 1],\n[2, 0]]", "line 3"),
        ("（0, 0）\n(1, 1)\n(2, 0)", "line "),
        ("x = [0 1 2]\ny = [3 4 5]", "line 2"),
        ("1mm 2mm\n3in 4in", "line 2: '3in 4in' is not all in mm"),
        ("1mm 2mm\n3mm 4\n5mm 6mm", "line 2"),
        ("{\"type\": \"LineString\", \"coordinates\": [[9.2, 45.6], [9.3, 45.7]]}", "it is GeoJSON"),
        ("<?xml version=\"1.0\"?>\n<gpx><trk/></gpx>", "it is GPX"),
    ] {
        let refusal = points_in(text, "").expect_err(text);
        assert!(refusal.contains(message), "{text:?}: {refusal}");
    }
    for (text, message) in [
        ("0 0\n10 4\n20 -3\nthe last point is 25 2", "line 4: 'the last point is 25 2' was skipped"),
        ("0 0\n10 4\n20 -3\nTE 2500 2", "line 4"),
        ("P1 900.5 2\n10 4\n20 -3", "line 1"),
        ("lat,lon\n45.6,9.2\n45.7,9.4", "degrees are not lengths"),
        ("1,0,0\n2,4.25,10.5\n3,-3.5,20", "--columns 2,3"),
        ("1,0,0\n1,1,1\n1,2,0\n2,0,5\n2,1,6\n2,2,5", "may number curves"),
        ("# upper\n0 0\n1 1\n\n# lower\n0 5\n1 6", "line 5: 'lower' may start a new curve"),
    ] {
        assert!(warnings(text, "").contains(message), "{text:?}");
    }
    assert_eq!(points_in("lat,lon\n45.6,9.2\n45.7,9.4", "").as_deref(), Ok("9.2,45.6 9.4,45.7"));
    assert_eq!(warnings("1,0,0\n2,4.25,10.5\n3,-3.5,20", "--columns 1,2,3"), "");
}

#[test]
fn several_curves_are_refused_until_one_is_picked() {
    for (text, line) in [
        ("Main and flap\n1 0\n0 0\n999.0 999.0\n0 5\n1 6", "line 4"),
        ("curve,x,y\n1,1,0\n1,0,0\n2,0,5\n2,1,6", "line 4"),
        ("x,y,Path ID\n1,0,a\n0,0,a\n0,5,b\n1,6,b", "line 4"),
        ("1 0\n0 0\nsecond part\n0 5\n1 6", "line 3"),
        ("[[[1, 0], [0, 0]],\n [[0, 5], [1, 6]]]", "line 2"),
        ("a = [1 0; 0 0]\nb = [0 5; 1 6]", "line 2"),
        ("{0}\n{1, 0}\n{0, 0}\n{1}\n{0, 5}\n{1, 6}", "line 5"),
    ] {
        let refusal = points_in(text, "").expect_err(text);
        assert!(refusal.contains(line) && refusal.contains("--curve"), "{text:?}: {refusal}");
        assert_eq!(points_in(text, "--curve 1").as_deref(), Ok("1.0,0.0 0.0,0.0"), "{text:?}");
        assert_eq!(points_in(text, "--curve 2").as_deref(), Ok("0.0,5.0 1.0,6.0"), "{text:?}");
        assert!(points_in(text, "--curve 3").unwrap_err().contains("1 to 2"));
    }
    assert_eq!(points_in("1 0\n0 0\n\n0 5\n1 6", "--curve 2").as_deref(), Ok("0.0,5.0 1.0,6.0"));
    assert_eq!(points_in("0 0\n500 0\n999 999\n0 700", "").unwrap().split(' ').count(), 4);
}
