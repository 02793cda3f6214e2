//! Images as Chromium and librsvg draw them.

mod renderer;

use std::io::Write;
use std::ops::Range;

use renderer::{Bitmap, Pixel, Renderer, chromium};
use stylish::ansi::Replay;
use stylish::svg::Image;

const MARGIN: usize = 12;
const CELL_WIDTH: usize = 9;
const CELL_HEIGHT: usize = 18;
const BOTH: [Renderer; 2] = [Renderer::Chromium, Renderer::Librsvg];
const MAGENTA: &str = "\x1b[38;2;255;0;255m";

fn draw(log: &str) -> String {
    let mut replay = Replay::new(Image::new(Vec::new()));
    replay.write_all(log.as_bytes()).unwrap();
    String::from_utf8(replay.finish().unwrap().finish().unwrap()).unwrap()
}

/// The image for a reader whose only font is a sixth narrower than a cell.
fn in_a_narrow_font(svg: &str) -> String {
    assert!(svg.contains("font-family=\""));
    svg.replace("font-family=\"", "font-family=\"Inconsolata,")
}

fn is_magenta([red, green, blue]: Pixel) -> bool {
    red.min(blue).saturating_sub(green) > 90
}

fn pixels_of_row(row: usize) -> Range<usize> {
    MARGIN + row * CELL_HEIGHT..MARGIN + (row + 1) * CELL_HEIGHT
}

/// The columns of `row` that have magenta in them.
fn magenta_columns(bitmap: &Bitmap, row: usize) -> Vec<usize> {
    let pixels = pixels_of_row(row).flat_map(|y| bitmap.row(y).iter().enumerate());
    let marked = pixels.filter(|(_, pixel)| is_magenta(**pixel));
    let mut columns: Vec<_> = marked.map(|(x, _)| (x - MARGIN) / CELL_WIDTH).collect();
    columns.sort_unstable();
    columns.dedup();
    columns
}

#[test]
#[ignore = "needs Chromium and librsvg"]
fn cells_line_up_after_wide_characters() {
    // Each takes 24 columns.
    let texts = ["ab", "日", "한", "🍵", "──", "┃ ", "e\u{301}é", "🇯🇵", "Ωж", "אב", "\x1b[1;3mWW"];
    let log: String =
        texts.map(|text| format!("{}\x1b[m{MAGENTA}!\x1b[m\n", text.repeat(12))).concat();
    let svg = draw(&log);
    for (renderer, svg) in
        BOTH.into_iter().flat_map(|r| [(r, svg.clone()), (r, in_a_narrow_font(&svg))])
    {
        let bitmap = renderer.render(&svg, 1.0);
        for (row, text) in texts.iter().enumerate() {
            assert_eq!(magenta_columns(&bitmap, row), [24], "{text} in {renderer:?}");
        }
    }
}

#[test]
#[ignore = "needs Chromium and librsvg"]
fn cells_line_up_inside_a_run() {
    let svg = draw(&format!("{MAGENTA}{}", "! ".repeat(40)));
    let expected: Vec<_> = (0..80).step_by(2).collect();
    // librsvg cannot stretch text, and so depends on a font of the usual width.
    for (renderer, svg) in [(Renderer::Chromium, in_a_narrow_font(&svg)), (Renderer::Librsvg, svg)]
    {
        assert_eq!(magenta_columns(&renderer.render(&svg, 1.0), 0), expected, "{renderer:?}");
    }
}

#[test]
#[ignore = "needs Chromium and librsvg"]
fn backgrounds_and_blocks_have_no_seams_at_any_scale() {
    let row = "\x1b[48;2;0;0;1m \x1b[48;2;0;0;2m \x1b[49;38;2;0;0;3m██\x1b[48;2;0;0;4m▄▚".repeat(5);
    let svg = draw(&format!("{row}\x1b[m\n").repeat(6));
    for (renderer, scale) in BOTH.into_iter().flat_map(|r| [(r, 1.0), (r, 1.37)]) {
        let bitmap = renderer.render(&svg, scale);
        let scaled = |pixels: usize| (pixels as f64 * scale) as usize;
        let inside = |size: usize| scaled(MARGIN) + 2..scaled(MARGIN + size) - 2;
        for y in inside(6 * CELL_HEIGHT) {
            let seam = inside(30 * CELL_WIDTH).find(|&x| bitmap.row(y)[x][0] > 0);
            assert_eq!(seam, None, "at y = {y}, scale {scale}, in {renderer:?}");
        }
    }
}

#[test]
#[ignore = "needs Chromium and librsvg"]
fn lines_show_in_their_colour_and_hidden_text_does_not_show() {
    let shapes = (1..=5).map(|shape| format!("\x1b[4:{shape};58:2::255:0:255m \x1b[m "));
    let svg =
        draw(&format!("{}\n{MAGENTA}\x1b[9m \x1b[29;53m \x1b[8;5mx█", shapes.collect::<String>()));
    for renderer in BOTH {
        let bitmap = renderer.render(&svg, 1.0);
        assert_eq!(magenta_columns(&bitmap, 0), [0, 2, 4, 6, 8], "{renderer:?}");
        assert_eq!(magenta_columns(&bitmap, 1), [0, 1], "{renderer:?}");
    }
}

#[test]
#[ignore = "needs Chromium and librsvg"]
fn the_default_theme_follows_the_reader() {
    let svg = draw("a");
    let corner = |renderer: Renderer| renderer.render(&svg, 1.0).row(2)[2];
    assert_eq!(BOTH.map(corner), [[0xff; 3]; 2]);
    assert_eq!(corner(Renderer::ChromiumInTheDark), [0x14, 0x17, 0x1e]);
}

/// The value of `script` on a page that has the image of `log` in it.
fn evaluate(log: &str, script: &str) -> String {
    let page = format!("{}<script>document.title = {script}</script>", draw(log));
    let dom = chromium(tempfile::tempdir().unwrap().path(), &page, &["--dump-dom"]);
    dom.split_once("<title>").unwrap().1.split_once("</title>").unwrap().0.to_owned()
}

#[test]
#[ignore = "needs Chromium"]
fn selecting_copies_the_rows() {
    let script = "(getSelection().selectAllChildren(document.querySelector('g')), \
        getSelection().toString().replaceAll('\\n', '/').replaceAll(' ', '_'))";
    let copied = evaluate("  a \x1b[41m日本\x1b[m  b\n\n██ c\n", script);
    assert_eq!(copied, "__a_日本__b/_/██_c");
}

#[test]
#[ignore = "needs Chromium"]
fn right_to_left_letters_do_not_reorder_their_row() {
    let script = "[0, 1, 2, 3, 4].map(at => \
        Math.round(document.querySelector('text').getExtentOfChar(at).x / 9)).join()";
    assert_eq!(evaluate("אב!?ג", script), "0,1,2,3,4");
}
