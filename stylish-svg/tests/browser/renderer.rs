//! Turns an image into pixels with real renderers.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::BufReader;
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

pub(crate) type Pixel = [u8; 3];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Renderer {
    /// As an `<img>`, for a reader who prefers light pages.
    Chromium,
    ChromiumInTheDark,
    Librsvg,
}

pub(crate) struct Bitmap {
    width: usize,
    pixels: Vec<Pixel>,
}

impl Bitmap {
    pub(crate) fn row(&self, y: usize) -> &[Pixel] {
        &self.pixels[y * self.width..][..self.width]
    }

    fn read(path: &Path) -> Self {
        let decoder = png::Decoder::new(BufReader::new(File::open(path).unwrap()));
        let mut reader = decoder.read_info().unwrap();
        let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
        let frame = reader.next_frame(&mut bytes).unwrap();
        let pixels = bytes.chunks(frame.color_type.samples());
        let pixels = pixels.map(|pixel| *pixel.first_chunk().unwrap()).collect();
        Self { width: frame.width as usize, pixels }
    }
}

impl Renderer {
    pub(crate) fn render(self, svg: &str, scale: f64) -> Bitmap {
        let folder = TempDir::new().unwrap();
        fs::write(folder.path().join("in.svg"), svg).unwrap();
        if self == Self::Librsvg {
            let mut command = Command::new("rsvg-convert");
            command.args(["in.svg", "-o", "out.png", "--zoom", &scale.to_string()]);
            run(command.current_dir(&folder));
        } else {
            let page = format!("<body style=margin:0><img src=in.svg style=zoom:{scale}>");
            let scheme = u8::from(self == Self::Chromium);
            let scheme = format!("--blink-settings=preferredColorScheme={scheme}");
            chromium(folder.path(), &page, &["--screenshot=out.png", &scheme]);
        }
        Bitmap::read(&folder.path().join("out.png"))
    }
}

/// Opens `page` in the program that `CHROMIUM` names, or `chromium`, and returns what that prints.
pub(crate) fn chromium(folder: &Path, page: &str, flags: &[&str]) -> String {
    const FLAGS: &str = "--headless --no-sandbox --disable-gpu --disable-background-networking \
        --disable-component-update --disable-lcd-text --window-size=1000,700 --user-data-dir=profile";
    fs::write(folder.join("page.html"), format!("<!DOCTYPE html><meta charset=utf-8>{page}"))
        .unwrap();
    let program = std::env::var_os("CHROMIUM").unwrap_or(OsString::from("chromium"));
    let mut command = Command::new(program);
    command.args(FLAGS.split_whitespace()).args(flags).arg(folder.join("page.html"));
    run(command.current_dir(folder))
}

fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}
