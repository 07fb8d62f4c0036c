//! Line charts as SVG, in one style for the report and the docs.

use std::ops::Range;

use anyhow::Result;
use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::number::rounded;

pub type Colour = RGBColor;
pub const BLUE: Colour = RGBColor(0x1f, 0x66, 0xb8);
pub const ORANGE: Colour = RGBColor(0xe0, 0x8a, 0x00);
pub const GREEN: Colour = RGBColor(0x0f, 0x8a, 0x68);
pub const RED: Colour = RGBColor(0xc6, 0x28, 0x28);
pub const PURPLE: Colour = RGBColor(0x8a, 0x4f, 0xb8);
pub const GREY: Colour = RGBColor(0x8a, 0x93, 0x9e);
pub const INK: Colour = RGBColor(0x2b, 0x33, 0x3d);
pub const GRID: Colour = RGBColor(0xe6, 0xe9, 0xed);
const LANE: Colour = RGBColor(0xf3, 0xf5, 0xf7);

/// plotters rounds to whole units, so there are several to a pixel.
const UNIT: i32 = 4;
const WIDTH: i32 = 920 * UNIT;
const LEFT: i32 = 84 * UNIT;
const RIGHT: i32 = 22 * UNIT;
const LEGEND_HEIGHT: i32 = 28 * UNIT;
const LANE_HEIGHT: i32 = 16 * UNIT;
const X_AXIS_HEIGHT: i32 = 40 * UNIT;
const FONT_SIZE: i32 = 15 * UNIT;
/// A generous width of one character, since no font is at hand to measure.
const CHARACTER_WIDTH: i32 = 13 * UNIT / 2;

type Point = (f64, f64);
type Canvas<'a> = DrawingArea<SVGBackend<'a>, Shift>;

pub struct Axis {
    label: String,
    /// In decades if logarithmic.
    range: Range<f64>,
    logarithmic: bool,
}

impl Axis {
    pub fn linear(label: impl Into<String>, range: Range<f64>) -> Self {
        Self { label: label.into(), range, logarithmic: false }
    }

    /// From 10 to the power `decades.start` to 10 to the power `decades.end`.
    pub fn logarithmic(label: impl Into<String>, decades: Range<i32>) -> Self {
        Self { label: label.into(), range: decades.start.into()..decades.end.into(), logarithmic: true }
    }

    fn place(&self, value: f64) -> f64 {
        if self.logarithmic { value.log10() } else { value }.clamp(self.range.start, self.range.end)
    }

    fn most_ticks(&self, linear: usize) -> usize {
        if self.logarithmic { (self.range.end - self.range.start) as usize + 1 } else { linear }
    }

    fn tick(&self, place: f64) -> String {
        match self.logarithmic {
            true if place.abs() > 3.5 => format!("1e{place:.0}"),
            true => rounded(10f64.powf(place), 3).to_string(),
            false if place.abs() < 1e-9 * (self.range.end - self.range.start) => "0".into(),
            false => rounded(place, 12).to_string(),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Stroke {
    Solid,
    Dashed,
    /// Each piece is the outline of an area.
    Filled,
    /// The same, but other areas show through it.
    Translucent,
    /// A dot at each point.
    Dots,
}

pub struct Series {
    /// Its name in the legend, which leaves out a series with none.
    pub name: String,
    pub colour: Colour,
    pub stroke: Stroke,
    /// Unbroken runs of points.
    pub pieces: Vec<Vec<Point>>,
}

impl Series {
    pub fn line(name: impl Into<String>, colour: Colour, points: impl IntoIterator<Item = Point>) -> Self {
        Self { name: name.into(), colour, stroke: Stroke::Solid, pieces: vec![points.into_iter().collect()] }
    }

    pub fn dashed(self) -> Self {
        Self { stroke: Stroke::Dashed, ..self }
    }
}

/// A strip above the plot that shows when a flag was high.
pub struct Lane {
    pub name: &'static str,
    /// They share its height, from the top.
    pub stripes: Vec<(Colour, Vec<Range<f64>>)>,
}

pub struct Chart {
    /// Of the plot alone, in pixels.
    pub height: i32,
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    pub lanes: Vec<Lane>,
}

fn font() -> TextStyle<'static> {
    ("sans-serif", FONT_SIZE).into_font().color(&INK)
}

fn label(canvas: &Canvas, text: &str, side: HPos, at: (i32, i32)) -> Result<()> {
    Ok(canvas.draw_text(text, &font().pos(Pos::new(side, VPos::Center)), at)?)
}

/// Leaves out the points inside a level run, which only add bytes.
fn corners(points: &[(i32, i32)]) -> Vec<(i32, i32)> {
    let passed_through = |index: usize| match points.get(index.saturating_sub(1)..index + 2) {
        Some([a, b, c]) => a.1 == b.1 && b.1 == c.1 && (a.0 < b.0) == (b.0 < c.0),
        _ => false,
    };
    (0..points.len()).filter(|&index| !passed_through(index)).map(|index| points[index]).collect()
}

fn draw_stroke(canvas: &Canvas, series: &Series, points: &[(i32, i32)]) -> Result<()> {
    let points = if series.stroke == Stroke::Dots { points.to_vec() } else { corners(points) };
    let pen = series.colour.stroke_width(if series.stroke == Stroke::Solid { UNIT * 3 / 2 } else { UNIT } as u32);
    match series.stroke {
        Stroke::Dashed => canvas.draw(&DashedPathElement::new(points, 6 * UNIT, 4 * UNIT, pen))?,
        Stroke::Solid => canvas.draw(&PathElement::new(points, pen))?,
        Stroke::Dots => {
            let dot = |point| canvas.draw(&Circle::new(point, 4 * UNIT, series.colour.mix(0.8).filled()));
            points.into_iter().try_for_each(dot)?
        }
        Stroke::Filled | Stroke::Translucent => {
            let opacity = if series.stroke == Stroke::Filled { 1.0 } else { 0.35 };
            canvas.draw(&Polygon::new(points.clone(), series.colour.mix(opacity)))?;
            canvas.draw(&PathElement::new(points, pen))?;
        }
    }
    Ok(())
}

impl Chart {
    /// The chart as one `<svg>` element.
    pub fn to_svg(&self) -> Result<String> {
        let top = LEGEND_HEIGHT + LANE_HEIGHT * self.lanes.len() as i32 + 4 * UNIT;
        let height = top + self.height * UNIT + X_AXIS_HEIGHT;
        let mut svg = String::new();
        self.draw(&SVGBackend::with_string(&mut svg, (WIDTH as u32, height as u32)).into_drawing_area(), top)?;
        let size = |unit| format!(r#"<svg width="{}" height="{}""#, WIDTH / unit, height / unit);
        Ok(svg.replacen(&size(1), &(size(UNIT) + r#" stroke-linejoin="round""#), 1))
    }

    fn draw(&self, canvas: &Canvas, top: i32) -> Result<()> {
        canvas.fill(&WHITE)?;
        let mut plot = ChartBuilder::on(canvas)
            .margin_top(top)
            .margin_right(RIGHT)
            .x_label_area_size(X_AXIS_HEIGHT)
            .margin_left(6 * UNIT)
            .y_label_area_size(LEFT - 6 * UNIT)
            .build_cartesian_2d(self.x.range.clone(), self.y.range.clone())?;
        plot.configure_mesh()
            .max_light_lines(0)
            .bold_line_style(GRID.stroke_width(UNIT as u32))
            .axis_style(GREY.stroke_width(UNIT as u32))
            .set_all_tick_mark_size(4 * UNIT)
            .label_style(font())
            .x_labels(self.x.most_ticks(13))
            .y_labels(self.y.most_ticks(self.height as usize / 24))
            .x_label_formatter(&|&place| self.x.tick(place))
            .y_label_formatter(&|&place| self.y.tick(place))
            .x_desc(&self.x.label)
            .y_desc(&self.y.label)
            .draw()?;
        let locate = |&(x, y): &Point| plot.backend_coord(&(self.x.place(x), self.y.place(y)));
        for series in &self.series {
            for piece in &series.pieces {
                draw_stroke(canvas, series, &piece.iter().map(locate).collect::<Vec<_>>())?;
            }
        }
        self.draw_legend(canvas)?;
        self.draw_lanes(canvas, |x| locate(&(x, 1.0)).0)?;
        Ok(canvas.present()?)
    }

    fn draw_legend(&self, canvas: &Canvas) -> Result<()> {
        let (mut x, y) = (LEFT, LEGEND_HEIGHT / 2);
        for series in self.series.iter().filter(|series| !series.name.is_empty()) {
            let end = x + 16 * UNIT;
            let swatch = [(x, y), (end, y), (end, y + 2 * UNIT), (x, y + 2 * UNIT), (x, y)];
            let shown = match series.stroke {
                Stroke::Filled | Stroke::Translucent => &swatch[..],
                Stroke::Solid | Stroke::Dashed => &swatch[..2],
                Stroke::Dots => &[(x + 10 * UNIT, y)],
            };
            draw_stroke(canvas, series, shown)?;
            label(canvas, &series.name, HPos::Left, (x + 21 * UNIT, y))?;
            x += 34 * UNIT + CHARACTER_WIDTH * series.name.chars().count() as i32;
        }
        Ok(())
    }

    fn draw_lanes(&self, canvas: &Canvas, locate: impl Fn(f64) -> i32) -> Result<()> {
        for (lane, row) in self.lanes.iter().zip(0..) {
            let top = LEGEND_HEIGHT + row * LANE_HEIGHT;
            let bottom = top + LANE_HEIGHT - 4 * UNIT;
            label(canvas, lane.name, HPos::Right, (LEFT - 8 * UNIT, (top + bottom) / 2))?;
            canvas.draw(&Rectangle::new([(LEFT, top), (WIDTH - RIGHT, bottom)], LANE.filled()))?;
            let height = (bottom - top) / lane.stripes.len().max(1) as i32;
            for ((colour, spans), top) in lane.stripes.iter().zip((top..).step_by(height as usize)) {
                for span in spans {
                    // One sample in an hour must still show.
                    let start = locate(span.start);
                    let end = locate(span.end).max(start + 2 * UNIT);
                    canvas.draw(&Rectangle::new([(start, top), (end, top + height)], colour.filled()))?;
                }
            }
        }
        Ok(())
    }
}
