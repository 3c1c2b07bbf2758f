//! Text from a file, made safe to show.

/// Text from a file, with nothing in it that a terminal or a file format would act on.
pub fn printable(text: &str) -> String {
    let is_unprintable =
        |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}');
    text.chars().map(|c| if is_unprintable(c) { ' ' } else { c }).collect()
}

/// At most `length` characters, with an ellipsis if some were cut.
pub fn shortened(text: &str, length: usize) -> String {
    match text.char_indices().nth(length) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}
