//! An AutoCAD 2000 drawing that holds one SPLINE, by knots and control points.
//!
//! The `dxf` crate would round every number to 12 decimals, which ruins small curves and close knots.

use std::fmt::Debug;
use std::io::{self, Write};

use anyhow::Result;
use meqspline::Spline;

use crate::quote::printable;

const SPACES: [&str; 2] = ["*Model_Space", "*Paper_Space"];

pub fn write<const D: usize>(out: &mut impl Write, title: &str, spline: &Spline<D>) -> Result<()> {
    let mut dxf = Dxf { out, last_handle: 0 };
    dxf.tags(&[(999, &comment(title))])?;
    dxf.header(spline.bounds())?;
    dxf.section("CLASSES", |_| Ok(()))?;
    let spaces = dxf.section("TABLES", Dxf::tables)?;
    dxf.section("BLOCKS", |dxf| {
        SPACES.iter().zip(&spaces).try_for_each(|(name, owner)| dxf.block(name, owner))
    })?;
    let bspline = spline.bspline()?;
    dxf.section("ENTITIES", |dxf| dxf.spline(&bspline, &spaces[0]))?;
    dxf.section("OBJECTS", Dxf::dictionaries)?;
    Ok(dxf.tags(&[(0, "EOF")])?)
}

/// One line of ASCII, short enough for any reader.
fn comment(title: &str) -> String {
    let escape = |unit: u16| match u8::try_from(unit) {
        Ok(byte) if byte.is_ascii() && byte != b'\\' && byte != b'^' => char::from(byte).to_string(),
        _ => format!("\\U+{unit:04X}"),
    };
    let mut comment = "meqspline: ".to_owned();
    for part in printable(title).encode_utf16().map(escape) {
        if comment.len() + part.len() > 250 {
            break;
        }
        comment += &part;
    }
    comment
}

struct Dxf<W> {
    out: W,
    last_handle: u32,
}

impl<W: Write> Dxf<W> {
    fn tags(&mut self, tags: &[(u16, &str)]) -> io::Result<()> {
        tags.iter().try_for_each(|(code, value)| writeln!(self.out, "{code:>3}\n{value}"))
    }

    /// `Debug` prints the shortest digits that read back to the same double.
    fn number(&mut self, code: u16, value: impl Debug) -> io::Result<()> {
        writeln!(self.out, "{code:>3}\n{value:?}")
    }

    fn point(&mut self, code: u16, point: &[f64]) -> io::Result<()> {
        (0..3)
            .try_for_each(|axis| self.number(code + 10 * axis, point.get(usize::from(axis)).unwrap_or(&0.0)))
    }

    fn handle(&mut self) -> String {
        self.last_handle += 1;
        format!("{:X}", self.last_handle)
    }

    /// Starts an object, and returns its handle.
    fn object(&mut self, kind: &str, owner: &str, tags: &[(u16, &str)]) -> io::Result<String> {
        let handle = self.handle();
        self.tags(&[(0, kind), (5, &handle), (330, owner)])?;
        self.tags(tags)?;
        Ok(handle)
    }

    fn section<T>(&mut self, name: &str, body: impl FnOnce(&mut Self) -> io::Result<T>) -> io::Result<T> {
        self.tags(&[(0, "SECTION"), (2, name)])?;
        let result = body(self)?;
        self.tags(&[(0, "ENDSEC")])?;
        Ok(result)
    }

    fn header<const D: usize>(&mut self, [low, high]: [[f64; D]; 2]) -> io::Result<()> {
        self.section("HEADER", |dxf| {
            dxf.tags(&[
                (9, "$ACADVER"),
                (1, "AC1015"),
                (9, "$HANDSEED"),
                (5, "FF"),
                (9, "$INSUNITS"),
                (70, "0"),
            ])?;
            dxf.tags(&[(9, "$EXTMIN")])?;
            dxf.point(10, &low)?;
            dxf.tags(&[(9, "$EXTMAX")])?;
            dxf.point(10, &high)
        })
    }

    /// The tables and records that every drawing must have. Returns the handles of the two spaces.
    fn tables(&mut self) -> io::Result<Vec<String>> {
        let solid = [(70, "0"), (3, ""), (72, "65"), (73, "0"), (40, "0.0")];
        self.table("VPORT", "", &[], &[])?;
        self.table("LTYPE", "AcDbLinetypeTableRecord", &["ByBlock", "ByLayer", "Continuous"], &solid)?;
        self.table(
            "LAYER",
            "AcDbLayerTableRecord",
            &["0"],
            &[(70, "0"), (62, "7"), (6, "Continuous"), (390, "0")],
        )?;
        self.table(
            "STYLE",
            "AcDbTextStyleTableRecord",
            &["Standard"],
            &[(70, "0"), (40, "0.0"), (41, "1.0"), (3, "txt")],
        )?;
        self.table("VIEW", "", &[], &[])?;
        self.table("UCS", "", &[], &[])?;
        self.table("APPID", "AcDbRegAppTableRecord", &["ACAD"], &[(70, "0")])?;
        self.table("DIMSTYLE", "", &[], &[])?;
        self.table("BLOCK_RECORD", "AcDbBlockTableRecord", &SPACES, &[])
    }

    fn table(
        &mut self,
        kind: &str,
        class: &str,
        names: &[&str],
        tags: &[(u16, &str)],
    ) -> io::Result<Vec<String>> {
        let table = self.handle();
        self.tags(&[(0, "TABLE"), (2, kind), (5, &table), (330, "0"), (100, "AcDbSymbolTable")])?;
        self.number(70, names.len())?;
        if kind == "DIMSTYLE" {
            self.tags(&[(100, "AcDbDimStyleTable")])?;
        }
        let mut records = Vec::new();
        for name in names {
            records.push(self.object(
                kind,
                &table,
                &[(100, "AcDbSymbolTableRecord"), (100, class), (2, name)],
            )?);
            self.tags(tags)?;
        }
        self.tags(&[(0, "ENDTAB")])?;
        Ok(records)
    }

    fn block(&mut self, name: &str, owner: &str) -> io::Result<()> {
        self.object(
            "BLOCK",
            owner,
            &[(100, "AcDbEntity"), (8, "0"), (100, "AcDbBlockBegin"), (2, name), (70, "0")],
        )?;
        self.point(10, &[])?;
        self.tags(&[(3, name), (1, "")])?;
        self.object("ENDBLK", owner, &[(100, "AcDbEntity"), (8, "0"), (100, "AcDbBlockEnd")]).map(drop)
    }

    /// A loop is not flagged as closed: readers take that to mean periodic knots.
    fn spline<const D: usize>(&mut self, bspline: &meqspline::BSpline<D>, owner: &str) -> io::Result<()> {
        const PLANAR: u8 = 8;
        self.object("SPLINE", owner, &[(100, "AcDbEntity"), (8, "0"), (100, "AcDbSpline")])?;
        if D == 2 {
            self.point(210, &[0.0, 0.0, 1.0])?;
        }
        self.number(70, if D == 2 { PLANAR } else { 0 })?;
        self.number(71, 3)?;
        self.number(72, bspline.knots.len())?;
        self.number(73, bspline.control_points.len())?;
        self.number(74, 0)?;
        // Readers round to these tolerances, so they must lie below our last digit.
        let tolerance = (1e-17 * bspline.knots[bspline.knots.len() - 1]).min(1e-10);
        self.number(42, tolerance)?;
        self.number(43, tolerance)?;
        bspline.knots.iter().try_for_each(|knot| self.number(40, knot))?;
        bspline.control_points.iter().try_for_each(|point| self.point(10, point))
    }

    fn dictionaries(&mut self) -> io::Result<()> {
        let groups = format!("{:X}", self.last_handle + 2);
        let root = self.object(
            "DICTIONARY",
            "0",
            &[(100, "AcDbDictionary"), (281, "1"), (3, "ACAD_GROUP"), (350, &groups)],
        )?;
        self.object("DICTIONARY", &root, &[(100, "AcDbDictionary"), (281, "1")]).map(drop)
    }
}
