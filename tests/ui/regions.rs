fn main() {
    let n = 1;
    stylish::println!("{(bold)}never closed");
    stylish::println!("{(bold)}a{(fg=red)}b{/}");
    stylish::println!("stray {/}");
    stylish::println!("{(bold)}a{/bold}");
    stylish::println!("{(bold}a{/}");
    stylish::println!("{(bolt)}a{/}");
    stylish::println!("{(bold)n}");
    stylish::println!("{(fg=0$)}a{/}");
    stylish::println!("{n:(fg=red)5}");
    stylish::println!("{n:(fg=red)n$}");
    let _ = stylish::ansi::literal!("{(bold)}{n}{/}");
    let _ = stylish::ansi::literal!("{(link=n$)}a{/}");
    let _ = stylish::plain::literal!("{(bold)}a");
    let _ = stylish::plain::literal!("{}", n);
    let _ = stylish::plain::literal!(n);
}
