//! Input that could be taken wrongly is taken rightly, or the tool says what it did.

use crate::support::*;

/// A fit is never warned of for its shape, so these are the reader's warnings alone.
fn doubts(text: &str, flags: &str) -> String {
    warnings(text, &format!("--fit 0.01 {flags}"))
}

#[track_caller]
fn assert_read(text: &str, points: &str, warning: &str) {
    assert_eq!(points_in(text, "").as_deref(), Ok(points), "{text:?}");
    let said = doubts(text, "");
    assert!(said.contains(warning) && said.is_empty() == warning.is_empty(), "{text:?}: {said}");
}

#[test]
fn a_first_column_of_numbers_is_pointed_out() {
    let table = |first: [i32; 4], rest: [&str; 4]| {
        first.iter().zip(rest).map(|(first, rest)| format!("{first} {rest}\n")).collect::<String>()
    };
    let (whole, measured) = (["0 0", "4 1", "5 6", "9 2"], ["0 0", "4.5 1", "5 6.5", "9 2"]);
    for (first, rest, warning) in [
        ([101, 102, 103, 104], whole, "count the points"),
        ([101, 102, 104, 107], whole, "count the points"),
        ([10, 20, 30, 50], measured, "count the points"),
        ([7, 3, 12, 5], measured, "count the points"),
        ([1, 1, 2, 2], measured, "may number curves"),
        ([0, 10, 20, 30], measured, ""),
        ([10, 20, 30, 50], whole, ""),
        ([0, 0, 1, 1], whole, ""),
        ([50, 50, 50, 50], measured, ""),
    ] {
        let (text, said) = (table(first, rest), doubts(&table(first, rest), ""));
        assert!(said.contains(warning) && said.is_empty() == warning.is_empty(), "{text:?}: {said}");
        assert_eq!(doubts(&text, "--columns 1,2,3"), "");
    }
}

#[test]
fn hemispheres_give_the_signs() {
    for text in [
        "LATITUDE,N/S,LONGITUDE,E/W\n33.1,S,70.1,W\n1.5,N,2.5,E",
        "lon;lat;EW;NS\n70,1;33,1;w;s\n2,5;1,5;e;n",
        "GPSLatitudeRef,lat,lon_dir,lon\nSouth,33.1,West,70.1\nNorth,1.5,East,2.5",
        "lat hemisphere lon hemisphere\n-33.1 S -70.1 W\n1.5 N 2.5 E",
    ] {
        assert_read(text, "-70.1,-33.1 2.5,1.5", "degrees are not lengths");
        assert!(!doubts(text, "").contains("no sign"));
    }
    let turned = points_in("lat,N/S,lon,E/W\n33.1,S,70.1,E\n1.5,N,2.5,W", "--columns 1,3");
    assert_eq!(turned.as_deref(), Ok("-33.1,70.1 1.5,-2.5"));
    assert_read("lat,lon,wind\n1,2,N\n3,4,W", "2.0,1.0 4.0,3.0", "'wind' (3) says south or west");
    assert_read("lat,lon,long_name\n1,2,a\n3,4,West", "2.0,1.0 4.0,3.0", "gives no sign");
    assert_read("east,north,hemisphere\n1,2,S\n3,4,S", "1.0,2.0 3.0,4.0", "");
}

#[test]
fn numbers_that_a_flat_curve_leaves_out_are_named() {
    let (flat, text) = ("1.0,2.0 3.0,4.0", "id,x,y,elevation\n1,1,2,\n2,3,4,7");
    assert_read(text, flat, "from 'x' (2), 'y' (3), without 'elevation' (4); give --columns 2,3 ");
    assert_eq!(doubts(text, "--columns 2,3"), "");
    assert_read("x,y,point height\n1,2,5\n3,4,6", flat, "without 'point height' (3)");
    assert_read("x,y,a,b,c,d,e,f\n1,2,0,0,0,0,0,0\n3,4,0,0,0,0,0,0", flat, "'e' (7) and 1 more");
    assert_read(",Point No.,curve,x,y,note\n0,1,1,1,2,a\n1,2,1,3,4,b", flat, "");
    assert_read("x,y,z,intensity\n1,2,3,9\n4,5,6,9", "1.0,2.0,3.0 4.0,5.0,6.0", "");
}

#[test]
fn a_zone_is_no_height() {
    assert_read("utm_z,utm_c,utm_e,utm_n\n32,T,1,2\n32,T,3,4", "1.0,2.0 3.0,4.0", "without 'utm_z' (1)");
    for text in ["UTM Z,UTM E,UTM N,elev\n32,1,2,3\n32,4,5,6", "utm_x,utm_y,utm_z\n1,2,3\n4,5,6"] {
        assert_read(text, "1.0,2.0,3.0 4.0,5.0,6.0", "");
    }
}

#[test]
fn short_numbered_curves_are_not_joined() {
    let text = "curve,x,y\n1,0,0\n1,1,1\n2,0,5\n2,1,6\n3,9,9";
    assert!(points_in(text, "").unwrap_err().contains("line 4: a new curve starts here, and the file has 3"));
    assert_eq!(points_in(text, "--curve 2").as_deref(), Ok("0.0,5.0 1.0,6.0"));
    for text in ["line,x,y\n1,0,0\n2,1,1\n3,2,0\n4,3,1", "id,x,y\n1,0,0\n2,1,1\n2,2,0\n3,3,1"] {
        assert_read(text, "0.0,0.0 1.0,1.0 2.0,0.0 3.0,1.0", "");
    }
}

#[test]
fn a_summary_row_is_pointed_out() {
    let (rows, points) = ("name,x,y\nA,0,1\nB,10,4\nC,20,2\nD,30,5\n", "0.0,1.0 10.0,4.0 20.0,2.0 30.0,5.0");
    for (last, point, warning) in [
        ("Total,60,12", "60.0,12.0", "line 6 is labelled as a summary"),
        ("Grand TOTAL:,60,12", "60.0,12.0", "line 6 is labelled as a summary"),
        ("mean,15,3", "15.0,3.0", "line 6 is labelled as a summary"),
        ("Yhteensä,60.01,12", "60.01,12.0", "line 6 is the sum of the rows above"),
        (",60,12", "60.0,12.0", "line 6 is the sum of the rows above"),
        ("E,60,11", "60.0,11.0", ""),
        ("wall at its max,40,3", "40.0,3.0", ""),
    ] {
        assert_read(&format!("{rows}{last}"), &format!("{points} {point}"), warning);
    }
    assert_read(&format!("{rows}#Total,60,12"), points, "");
    assert_eq!(doubts("0 0\n1 0\n0 1\n1 1", "") + &doubts("1 0\n0 1\n-1 0\n0 -1\n0 0", ""), "");
}

#[test]
fn mixed_units_are_pointed_out() {
    let mixed = "in mm and another in inches";
    for (header, warning) in [
        ("x [mm],y [in]", mixed),
        ("x_mm,y_inches", mixed),
        ("X in mm,Y in inch", mixed),
        ("# x (mm),y (in)", mixed),
        ("x,y\nmm,in", mixed),
        ("chord (mm),height (in)", mixed),
        ("x [m],y (metres)", ""),
        ("x [mm],y", ""),
        ("x [mm],y [mm],remark [in]", ""),
    ] {
        assert_read(&format!("{header}\n1,2\n3,4"), "1.0,2.0 3.0,4.0", warning);
    }
    assert_read("x [m] y [m] z [ft]\n1 2 3\n4 5 6", "1.0,2.0,3.0 4.0,5.0,6.0", "in m and another in ft");
}

#[test]
fn another_format_is_named_with_a_next_step() {
    let labview = "LabVIEW Measurement\t\nWriter_Version\t2\n***End_of_Header***\t\n\nSamples\t2\t2\t\n\
                   ***End_of_Header***\nX_Value\tA\tB\tComment\n0\t1\t2\n1\t3\t4";
    for (text, name, next_step) in [
        (
            "<?xml version=\"1.0\"?>\n<svg viewBox=\"0 0 9 9\">\n<path d=\"M 0 0 L 1 1\"/>\n</svg>",
            "SVG",
            "CSV",
        ),
        ("999\r\na remark\r\n  0\r\nSECTION\r\n  2\r\nENTITIES\r\n", "DXF", "ogr2ogr"),
        ("<kml><coordinates>9.1,45.1,0 9.2,45.3,0</coordinates></kml>", "KML", "ogr2ogr"),
        ("LINESTRING (0 0, 1 1, 2 0)", "WKT", "tr "),
        ("SRID=4326;Polygon Z((0 0 0, 1 1 0, 2 0 0, 0 0 0))", "WKT", "tr "),
        ("id,WKT\n1,\"LINESTRING (0 0,1 1,2 0)\"", "WKT", "tr "),
        ("%\n(part 1)\nG21\nG0 X0 Y0\nG1 X1.5 Y-2 F100\nM2", "G-code", "CSV"),
        ("n10g0x0y0\nn20g01x.5y2", "G-code", "CSV"),
        (labview, "LabVIEW text", "cut -f 2,3"),
        ("ISO-10303-21;\nHEADER;\n#1=CARTESIAN_POINT('',(0.,0.,0.));", "STEP", "CSV"),
        ("<html><table><tr><td>1</td><td>2</td></tr></table></html>", "XML or HTML", "CSV"),
    ] {
        let refusal = points_in(text, "").expect_err(text);
        assert!(
            refusal.contains(&format!("it is {name}, which")) && refusal.contains(next_step),
            "{text:?}: {refusal}"
        );
    }
    let refusal = points_in(labview, "--columns 2,9").unwrap_err();
    assert!(refusal.contains("line ") && refusal.contains("it is LabVIEW"), "{refusal}");
}

#[test]
fn a_table_that_resembles_another_format_is_still_read() {
    let points = "1.0,2.0 3.0,4.0";
    assert_read("<?xml version=\"1.0\"?>\n<points>\n1 2\n3 4\n", points, "it looks like XML");
    let moves = "G1 X 1 Y 2\nG1 X 3 Y 4";
    assert_eq!(points_in(moves, "--columns 3,5").as_deref(), Ok(points));
    assert_eq!(doubts(moves, "--columns 3,5"), "");
    for text in ["POINT (1 2)\nPOINT (3 4)", "Polygon (in mm)\n1 2\n3 4", "name,x,y\nG1,1,2\nG2,3,4"] {
        assert_read(text, points, "");
    }
}

#[test]
fn a_crossing_is_not_met_with_a_corner_that_was_given() {
    let wing = "100 0\n80 20\n50 140\n0 0\n40 -24\n80 14\n100 0";
    // The last point repeats the first, so either number makes the same corner.
    for flags in ["--closed --corners 1", "--closed --corners 7"] {
        assert!(warnings(wing, flags).contains("try adding 6 to --corners, or --corner-angle"), "{flags}");
    }
    let by_angle = warnings(wing, "--closed --corner-angle 165");
    assert!(by_angle.contains("try --corners 6, or a smaller --corner-angle"), "{by_angle}");
}

#[test]
fn each_corner_that_nobody_asked_for_is_named() {
    let ramps = "0 0\n5 0\n10 0\n15 0.1\n20 0.2\n25 0.2\n30 0.2";
    let said = warnings(ramps, "--method smooth-taut");
    assert!(said.contains("of 1.15° at point 3, and of 1.15° at point 5; --fit"), "{said}");
    assert!(said.contains("--corners 3,5"), "{said}");
    for flags in ["--method smooth-taut --corners 3,5", "--method smooth", "--fit 0.01"] {
        assert_eq!(warnings(ramps, flags), "");
    }
    let report = run(tempfile::tempdir().unwrap().path(), "- --compare", ramps.as_bytes()).unwrap();
    let kinked = Vec::from_iter(report.lines().filter(|row| row.ends_with("makes 2 corners")));
    assert!(kinked.len() == 2 && !kinked.concat().contains('*'), "{report}");
}

#[test]
fn arcs_lose_their_guards_only_with_a_warning() {
    let flags = "--dxf arcs --tolerance 0.001 -o part.dxf";
    assert!(warnings("3000 0\n3010 5\n3020 0", flags).contains("single precision"));
    assert_eq!(warnings("0 0\n10 5\n20 0", flags), "");
}
