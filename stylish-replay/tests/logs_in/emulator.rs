//! Generated cursor and erase sequences, against the vt100 crate.

use fastrand::Rng;
use stylish::Color;

use crate::recording::replay_at;

const ROWS: u16 = 80;
const COLUMNS: u16 = 400;

/// Leaves out what the replay does otherwise on purpose: clearing the screen, and overstrike.
fn random_piece(rng: &mut Rng) -> String {
    let count = rng.choice(["", "0", "1", "2", "3", "5"]).unwrap();
    match rng.u8(..16) {
        0..4 => rng.choice(["a", "bc", "words here", " ", "é", "o\u{308}"]).unwrap().into(),
        4 => rng.choice(["名", "前後"]).unwrap().into(),
        5..7 => rng.choice(["\r\n", "\r", "\t", "\x08\x08\x08"]).unwrap().into(),
        7..11 => format!("\x1b[{count}{}", rng.choice(b"ABCDEFG").map(|&c| c as char).unwrap()),
        11 => format!("\x1b[{}", rng.choice(["K", "1K", "2K", "J"]).unwrap()),
        12 => format!("\x1b[{count}{}", rng.choice(['X', 'P', '@']).unwrap()),
        13 => format!("\r\x1b[{count}{}", rng.choice(['L', 'M']).unwrap()),
        14 => rng.choice(["\x1b7", "\x1b8"]).unwrap().into(),
        _ => format!("\x1b[{}m", rng.choice([0, 31, 32, 39]).unwrap()),
    }
}

/// Each character that is not blank, with its row, its column and its colour.
fn cells(log: &[u8]) -> Vec<(u16, u16, String, vt100::Color)> {
    let mut terminal = vt100::Parser::new(ROWS.try_into().unwrap(), COLUMNS.try_into().unwrap(), 0);
    terminal.process(log);
    let screen = terminal.screen();
    let used = screen.contents().lines().count() as u16;
    let places = (0..used).flat_map(|row| (0..COLUMNS).map(move |column| (row, column)));
    places
        .map(|(row, column)| (row, column, screen.cell(row, column).unwrap()))
        .filter(|(_, _, cell)| !cell.contents().trim().is_empty())
        .map(|(row, column, cell)| (row, column, cell.contents().into(), cell.fgcolor()))
        .collect()
}

#[test]
fn generated_sequences_agree_with_an_emulator() {
    let mut rng = Rng::with_seed(3);
    for case in 0..600 {
        let mut pieces: Vec<String> =
            (0..rng.usize(1..25)).map(|_| random_piece(&mut rng)).collect();
        // Terminals differ on inserting and deleting in the middle of a wide character.
        if pieces.iter().any(|piece| piece.ends_with(['P', '@'])) {
            pieces.retain(|piece| !piece.starts_with(['名', '前']));
        }
        let log = format!("\x1b7{}", pieces.concat());
        let mut shown = String::new();
        for run in replay_at((case % 2 == 0).then_some(COLUMNS), &log).runs {
            let code = run.style.foreground.index().map_or(39, |index| 30 + index);
            assert_eq!(run.style.background, Color::Default);
            shown += &format!("\x1b[{code}m{}", String::from_utf8(run.bytes).unwrap());
        }
        let shown = shown.replace('\n', "\r\n");
        assert_eq!(cells(shown.as_bytes()), cells(log.as_bytes()), "{log:?}");
    }
}
