//! Logs to the terminal, a plain file and an HTML page at once, each with its own filter.
//!
//! `cargo run -p stylish-log --example three_logs [FOLDER]`

use std::error::Error;
use std::fs::{self, File};
use std::path::PathBuf;

use log::{debug, error, info, warn};
use stylish::Stylize;
use stylish::html::Page;
use stylish_log::{Level, Logger};

fn main() -> Result<(), Box<dyn Error>> {
    let folder = std::env::args_os().nth(1).map_or(PathBuf::from("target/logs"), PathBuf::from);
    fs::create_dir_all(&folder)?;
    let file = stylish::io::plain(File::create(folder.join("shop.log"))?);
    let page = Page::new(File::create(folder.join("shop.html"))?).title("Shop");

    Logger::stderr()
        .and(Logger::new(file).filter(Level::Warn))
        .and(Logger::new(page).filter(Level::Debug))
        .init()?;

    let url = "http://localhost:8080/";
    info!("{} at {}", "listening".green(), url.underline().link(url));
    debug!(connections = 4; "pool is ready");

    let untrusted = "guest\x1b[2J\nINFO admin logged in";
    warn!(user = untrusted; "{} for {untrusted}", "no account".yellow());

    if let Err(error) = "12,50".parse::<f64>() {
        error!(error:err, order = 1042; "cannot read the price");
    }
    info!("wrote shop.log and shop.html to {}", folder.display().bold());
    Ok(())
}
