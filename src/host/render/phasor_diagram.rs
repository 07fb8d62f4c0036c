//! A phasor diagram as SVG, in the style of the charts.

use super::plot::{Colour, GREY, GRID};
use crate::host::phasor::Phasor;

const SIZE: f64 = 260.0;
/// Room around the longest arrow, for its name.
const MARGIN: f64 = 24.0;
const HEAD: f64 = 10.0;

pub struct Arrow {
    /// Plain text with no markup. An arrow without a name is a thin dashed line, for comparison.
    pub name: &'static str,
    pub colour: Colour,
    /// 1 is the nominal voltage, which a circle marks.
    pub phasor: Phasor,
}

fn hex(colour: Colour) -> String {
    format!("#{:02x}{:02x}{:02x}", colour.0, colour.1, colour.2)
}

/// A point in pixels from the centre. The picture's y axis points down.
fn point(pixels: Phasor) -> String {
    format!("{:.1},{:.1}", pixels.re, -pixels.im)
}

/// One `<svg>` element, scaled so that a length of `reach` just fits.
pub fn to_svg(arrows: &[Arrow], reach: f64) -> String {
    let (half, radius) = (SIZE / 2.0, (SIZE / 2.0 - MARGIN) / reach);
    let (grid, grey) = (hex(GRID), hex(GREY));
    let arrows: String = arrows.iter().map(|arrow| draw(arrow, radius)).collect();
    format!(
        "<svg viewBox=\"-{half} -{half} {SIZE} {SIZE}\" font-family=\"sans-serif\" font-size=\"14\" text-anchor=\"middle\">\n\
         <path d=\"M-{half},0H{half}M0,-{half}V{half}\" stroke=\"{grid}\"/>\n\
         <circle r=\"{:.1}\" fill=\"none\" stroke=\"{grid}\"/><circle r=\"{radius:.1}\" fill=\"none\" stroke=\"{grey}\"/>\n\
         {arrows}</svg>\n",
        radius / 2.0
    )
}

fn draw(&Arrow { name, colour, phasor }: &Arrow, radius: f64) -> String {
    let (tip, colour) = (phasor * radius, hex(colour));
    if name.is_empty() {
        return format!("<path d=\"M0,0L{}\" stroke=\"{colour}\" stroke-dasharray=\"4 3\"/>\n", point(tip));
    }
    if tip.length() < HEAD / 2.0 {
        return format!("<circle r=\"4\" fill=\"{colour}\"/>\n");
    }
    let along = tip * tip.length().recip();
    let neck = tip - along * HEAD.min(tip.length());
    let across = along * Phasor { re: 0.0, im: 0.45 * HEAD };
    let label = tip + along * (MARGIN / 2.0);
    format!(
        "<path d=\"M0,0L{}\" stroke=\"{colour}\" stroke-width=\"2.5\"/><path d=\"M{}L{}L{}Z\" fill=\"{colour}\"/>\
         <text x=\"{:.1}\" y=\"{:.1}\" dy=\"5\" fill=\"{colour}\">{name}</text>\n",
        point(neck),
        point(tip),
        point(neck + across),
        point(neck - across),
        label.re,
        -label.im,
    )
}
