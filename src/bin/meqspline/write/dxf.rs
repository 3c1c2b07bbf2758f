//! The frame of an AutoCAD 2000 drawing: all that it must have besides its entities.
//!
//! The `dxf` crate would round every number to 12 decimals, which ruins small curves and close knots.

use std::fmt::Debug;
use std::io::{self, Write};

use crate::args::Unit;
use crate::quote::printable;

const SPACES: [&str; 2] = ["*Model_Space", "*Paper_Space"];

pub struct Drawing<'a, const D: usize> {
    pub title: &'a str,
    pub unit: Option<Unit>,
    pub bounds: [[f64; D]; 2],
    pub entity_count: usize,
}

impl<const D: usize> Drawing<'_, D> {
    /// `entities` gets the handle of the model space, which owns them.
    pub fn write<W: Write>(
        &self,
        out: W,
        entities: impl FnOnce(&mut Dxf<W>, &str) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut dxf = Dxf { out, last_handle: 0 };
        dxf.tags(&[(999, &comment(self.title))])?;
        dxf.section("HEADER", |dxf| dxf.header(self))?;
        dxf.section("CLASSES", |_| Ok(()))?;
        let spaces = dxf.section("TABLES", |dxf| dxf.viewport(self.bounds).and_then(|()| dxf.tables()))?;
        dxf.section("BLOCKS", |dxf| {
            SPACES.iter().zip(&spaces).try_for_each(|(name, owner)| dxf.block(name, owner))
        })?;
        dxf.section("ENTITIES", |dxf| entities(dxf, &spaces[0]))?;
        dxf.section("OBJECTS", Dxf::dictionaries)?;
        dxf.tags(&[(0, "EOF")])
    }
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

pub struct Dxf<W> {
    out: W,
    last_handle: u32,
}

impl<W: Write> Dxf<W> {
    pub fn tags(&mut self, tags: &[(u16, &str)]) -> io::Result<()> {
        tags.iter().try_for_each(|(code, value)| writeln!(self.out, "{code:>3}\n{value}"))
    }

    /// `Debug` prints the shortest digits that read back to the same double.
    pub fn number(&mut self, code: u16, value: impl Debug) -> io::Result<()> {
        writeln!(self.out, "{code:>3}\n{value:?}")
    }

    pub fn point(&mut self, code: u16, point: &[f64]) -> io::Result<()> {
        (0..3)
            .try_for_each(|axis| self.number(code + 10 * axis, point.get(usize::from(axis)).unwrap_or(&0.0)))
    }

    fn handle(&mut self) -> String {
        self.last_handle += 1;
        format!("{:X}", self.last_handle)
    }

    /// Starts an object, and returns its handle.
    pub fn object(&mut self, kind: &str, owner: &str, tags: &[(u16, &str)]) -> io::Result<String> {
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

    fn header<const D: usize>(&mut self, drawing: &Drawing<'_, D>) -> io::Result<()> {
        let unit = drawing.unit.map_or(0, |unit| match unit {
            Unit::In => 1,
            Unit::Ft => 2,
            Unit::Mm => 4,
            Unit::Cm => 5,
            Unit::M => 6,
            Unit::Km => 7,
            Unit::Um => 13,
        });
        let unused_handle = format!("{:X}", 0xFF + drawing.entity_count);
        self.tags(&[
            (9, "$ACADVER"),
            (1, "AC1015"),
            (9, "$HANDSEED"),
            (5, &unused_handle),
            (9, "$INSUNITS"),
        ])?;
        self.number(70, unit)?;
        if drawing.unit.is_some() {
            let is_metric = unit > 2;
            self.tags(&[(9, "$MEASUREMENT")])?;
            self.number(70, u8::from(is_metric))?;
        }
        for (name, corner) in ["$EXTMIN", "$EXTMAX"].into_iter().zip(drawing.bounds) {
            self.tags(&[(9, name)])?;
            self.point(10, &corner)?;
        }
        Ok(())
    }

    /// The view from above that the drawing opens with. It shows all, even in a square window.
    fn viewport<const D: usize>(&mut self, [low, high]: [[f64; D]; 2]) -> io::Result<()> {
        let size = (0..D).map(|axis| high[axis] - low[axis]).fold(0.0, f64::max);
        let [x, y, height] = [low[0].midpoint(high[0]), low[1].midpoint(high[1]), 1.2 * size]
            .map(|value| format!("{value:?}"));
        let window = [(70, "0"), (10, "0.0"), (20, "0.0"), (11, "1.0"), (21, "1.0"), (12, &x), (22, &y)];
        let view = [
            (16, "0.0"),
            (26, "0.0"),
            (36, "1.0"),
            (17, "0.0"),
            (27, "0.0"),
            (37, "0.0"),
            (40, &height),
            (41, "1.0"),
        ];
        self.table("VPORT", "AcDbViewportTableRecord", &["*Active"], &[&window[..], &view].concat()).map(drop)
    }

    /// The tables and records that every drawing must have. Returns the handles of the two spaces.
    fn tables(&mut self) -> io::Result<Vec<String>> {
        let solid = [(70, "0"), (3, ""), (72, "65"), (73, "0"), (40, "0.0")];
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
