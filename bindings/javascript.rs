//! The JavaScript layer's raw declarations, from those of the C header: constants, the layout of each struct on
//! wasm32, and the types of the functions.

use std::collections::HashMap;

/// A type and its name, without the length of an array; and that length.
fn split(declaration: &str) -> (&str, &str, usize) {
    let (declaration, length) = declaration.trim().split_once('[').unwrap_or((declaration.trim(), "1"));
    let (kind, name) = declaration.split_at(declaration.rfind([' ', '*']).map_or(0, |at| at + 1));
    (kind.trim(), name, length.trim_end_matches(']').parse().unwrap())
}

pub fn generate(declarations: &[String]) -> String {
    let (mut constants, mut structs, mut functions) = (String::new(), String::new(), String::new());
    // Sizes and alignments. Every other type is a word of 4 bytes.
    let mut layouts = HashMap::from([("double".to_owned(), (8usize, 8usize))]);
    for declaration in declarations {
        if let Some(constant) = declaration.strip_prefix("#define ") {
            if let Some((name, value)) =
                constant.split_once(' ').filter(|(_, value)| value.parse::<i32>().is_ok())
            {
                constants += &format!("  {name}: {value},\n");
            }
        } else if let Some((head, body)) = declaration.split_once('{') {
            let (name, mut size, mut alignment, mut fields) = (split(head).1, 0usize, 4, String::new());
            for (kind, field, length) in body.split(';').take_while(|field| !field.contains('}')).map(split) {
                let (bytes, aligned) = layouts.get(kind).copied().unwrap_or((4, 4));
                let (offset, view) =
                    (size.next_multiple_of(aligned), if aligned == 8 { "f64" } else { "u32" });
                fields += &format!("      {field}: {{ offset: {offset}, kind: \"{view}\" }},\n");
                (size, alignment) = (offset + bytes * length, alignment.max(aligned));
            }
            size = size.next_multiple_of(alignment);
            layouts.insert(format!("struct {name}"), (size, alignment));
            structs += &format!("  {name}: {{\n    size: {size},\n    fields: {{\n{fields}    }},\n  }},\n");
        } else if let Some((head, list)) = declaration.split_once('(') {
            let list = list.trim_end_matches(");").split(',').filter(|&parameter| parameter != "void");
            let parameters: Vec<_> =
                list.map(|parameter| format!("{}: number", split(parameter).1)).collect();
            let (kind, name, _) = split(head);
            let result = if kind == "void" { "void" } else { "number" };
            functions += &format!(" * @property {{({}) => {result}}} {name}\n", parameters.join(", "));
        }
    }
    format!(
        "// Generated from meqspline.h by bindings/javascript.rs; do not edit.\n\n\
         export const constants = {{\n{constants}}};\n\n\
         export const structs = {{\n{structs}}};\n\n\
         /**\n * @typedef {{object}} Functions\n{functions} */\n"
    )
}
