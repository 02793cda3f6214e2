//! One quick scan of a line, which spares most lines the searches of `urls` and `columns`.

/// How many places are tried at once. The compiler would unroll a shorter loop, not vectorise it.
const BLOCK: usize = 32;

/// Whether `text` may hold a URL or a right-to-left letter.
#[inline]
pub(super) fn are_in(text: &[u8]) -> bool {
    let Some(last) = text.last_chunk() else {
        let mut padded = [0; BLOCK + 1];
        padded[..text.len()].copy_from_slice(text);
        return are_in_block(&padded);
    };
    let mut rest = text;
    while let Some(block) = rest.first_chunk() {
        if are_in_block(block) {
            return true;
        }
        rest = &rest[BLOCK..];
    }
    are_in_block(last)
}

/// The last byte is only there as the one that follows another.
#[inline(never)] // Inlined, it is not always vectorised.
fn are_in_block(block: &[u8; BLOCK + 1]) -> bool {
    let mut found = false;
    for at in 0..BLOCK {
        let (byte, next) = (block[at], block[at + 1]);
        found |= (byte == b':') & (next == b'/') | matches!(byte, 0xd6..=0xe0) | (byte == 0xef);
    }
    found
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_sign_is_found_wherever_it_stands() {
        let signs = ["://", "\u{580}", "\u{8ff}", "\u{fb00}"].map(|sign| (sign, true));
        for (part, is_sign) in signs.into_iter().chain([("a:b/é─名", false)]) {
            for (before, after) in (0..70).flat_map(|before| (0..70).map(move |n| (before, n))) {
                let text = "-".repeat(before) + part + &"-".repeat(after);
                assert_eq!(super::are_in(text.as_bytes()), is_sign, "{text}");
            }
        }
    }
}
