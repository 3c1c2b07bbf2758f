//! Formats that are not read. Each is known by the start of its file, and is named with a way to get its points.

use anyhow::{Result, anyhow, bail};

use super::number::is_number;
use super::points::Points;
use crate::args::Args;

/// A format shows itself within so many characters, which leaves room for a licence or a long comment.
const HEAD: usize = 8192;

/// A program has at least so many moves. One such line may be a title.
const FEWEST_MOVES: usize = 2;

struct Format {
    name: &'static str,
    next_step: &'static str,
    /// Whether some files of it can be read as a table, such as those with a point on each line.
    may_hold_table: bool,
}

const GEOJSON: Format = Format {
    name: "GeoJSON",
    next_step: "Turn its degrees into lengths with ogr2ogr -t_srs and the local UTM zone, then pass the list of points \
                alone: jq 'first(.. | .coordinates? // empty)' FILE | meqspline -",
    may_hold_table: false,
};
const GPX: Format = Format {
    name: "GPX",
    next_step: "Make a table of lengths from it, with the EPSG code of the local UTM zone: \
                ogr2ogr -f CSV -lco GEOMETRY=AS_XY -t_srs EPSG:32632 track.csv FILE track_points",
    may_hold_table: false,
};
const KML: Format = Format {
    name: "KML",
    next_step: "Pass its first line in lengths, with the EPSG code of the local UTM zone: \
                ogr2ogr -f GeoJSON -t_srs EPSG:32632 /vsistdout/ FILE | jq 'first(.. | .coordinates? // empty)' | meqspline -",
    may_hold_table: true,
};
const DXF: Format = Format {
    name: "DXF",
    next_step: "Pass the points of its first entity: \
                ogr2ogr -f GeoJSON /vsistdout/ FILE | jq 'first(.. | .coordinates? // empty)' | meqspline -",
    may_hold_table: true,
};
const WKT: Format = Format {
    name: "WKT",
    next_step: "Pass its first list with one point a line: \
                tr -d '\\r\\n' <FILE | grep -o '([^()]*)' | head -n 1 | tr -d '()' | tr , '\\n' | meqspline -",
    may_hold_table: true,
};
const SVG: Format = Format {
    name: "SVG",
    next_step: "Flatten the path in a drawing program, and save its nodes as CSV, one x,y a line; SVG's y points down",
    may_hold_table: true,
};
const G_CODE: Format = Format {
    name: "G-code",
    next_step: "Export the outline's points from the CAD or CAM program as CSV, one x,y a line",
    may_hold_table: true,
};
const LABVIEW: Format = Format {
    name: "LabVIEW text",
    next_step: "Pass two of its channels, without the header: sed '1,/^X_Value/d' FILE | cut -f 2,3 | meqspline -",
    may_hold_table: true,
};
const STEP: Format = Format {
    name: "STEP",
    next_step: "Export points along the curve from a CAD program as CSV, one x,y,z a line",
    may_hold_table: true,
};
const MARKUP: Format = Format {
    name: "XML or HTML",
    next_step: "Open it in a spreadsheet, and save the coordinates as CSV",
    may_hold_table: true,
};

/// What `read` makes of the text, with the format's name and next step if it is a foreign one. A file that reads as
/// a table all the same is only warned of, and not even that if `--columns` says where its points are.
pub fn named(text: &str, args: &Args, read: impl FnOnce() -> Result<Points>) -> Result<Points> {
    let Some(Format { name, next_step, may_hold_table }) = recognise(text) else {
        return read();
    };
    let refusal = format!("it is {name}, which is not read. {next_step}");
    if !may_hold_table {
        bail!(refusal);
    }
    match read() {
        Ok(points) if points.coordinates.len() < 2 * points.dim => bail!(refusal),
        Ok(mut points) if args.columns.is_empty() => {
            points
                .warnings
                .insert(0, format!("it looks like {name}, but is read as a plain table. {next_step}"));
            Ok(points)
        }
        Ok(points) => Ok(points),
        // Whoever picks columns or a curve takes the file for a table, and needs to know what is wrong with that.
        Err(error) if !args.columns.is_empty() || args.curve.is_some() => {
            Err(anyhow!("{error}. Note that {refusal}"))
        }
        Err(_) => bail!(refusal),
    }
}

fn recognise(text: &str) -> Option<Format> {
    let head: String = text.trim_start().chars().take(HEAD).collect();
    let has_tag = |tag: &str| head.starts_with('<') && head.contains(tag);
    let lines = || head.split(['\r', '\n']).map(str::trim).filter(|line| !line.is_empty());
    let signs = [
        (GEOJSON, head.starts_with('{') && head.contains("\"type\"") && text.contains("\"coordinates\"")),
        (GPX, has_tag("<gpx")),
        (KML, has_tag("<kml")),
        (SVG, has_tag("<svg") && !has_tag("<html")),
        (MARKUP, has_tag("<?xml") || has_tag("</")),
        (DXF, lines().zip(lines().skip(1)).any(|pair| pair == ("0", "SECTION"))),
        (LABVIEW, head.starts_with("LabVIEW Measurement")),
        (STEP, head.starts_with("ISO-10303-21")),
        (WKT, lines().any(has_geometry)),
        (G_CODE, lines().filter(|line| is_move(line)).count() >= FEWEST_MOVES),
    ];
    signs.into_iter().find_map(|(format, is_shown)| is_shown.then_some(format))
}

/// Whether a field starts with a list of points in well-known text: `LINESTRING (0 0, 1 1)`, `POLYGON Z ((0 0 0, …`.
fn has_geometry(line: &str) -> bool {
    line.to_ascii_uppercase().split([',', ';', '\t', '"']).any(|field| {
        field.split_once('(').is_some_and(|(kind, list)| {
            let kind = kind.trim().trim_end_matches(['Z', 'M', ' ']);
            matches!(
                kind,
                "LINESTRING"
                    | "POLYGON"
                    | "MULTIPOINT"
                    | "MULTILINESTRING"
                    | "MULTIPOLYGON"
                    | "GEOMETRYCOLLECTION"
            ) && list.split([' ', '(', ')']).filter(|word| is_number(word)).count() >= 2
        })
    })
}

/// Whether the line is a block such as `G1 X10 Y-2.5` or `n20g0x[#1]`: a G code, and later an axis with its value.
fn is_move(line: &str) -> bool {
    let block = line.to_ascii_uppercase().replace([' ', '\t'], "");
    let block = block.trim_start_matches(|c: char| c == 'N' || c.is_ascii_digit());
    let has_value = |rest: &str| rest.starts_with(|c: char| c.is_ascii_digit() || "+-.[#".contains(c));
    block
        .strip_prefix('G')
        .is_some_and(|rest| has_value(rest) && rest.split(['X', 'Y', 'Z']).skip(1).any(has_value))
}
