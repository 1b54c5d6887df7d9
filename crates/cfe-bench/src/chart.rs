//! SVG charts: a row of panels, one for each input, with cfe in colour.

const WIDTH: f64 = 880.0;
const MARGIN: f64 = 16.0;
const PANELS_A_ROW: usize = 3;
const NAMES_WIDTH: f64 = 200.0;
const VALUE_WIDTH: f64 = 52.0;
const BAR_PITCH: f64 = 22.0;

const STYLE: &str = "\
text{font:13px system-ui,sans-serif;fill:#1f2328}.title{font-size:16px;font-weight:600}\
.panel{font-weight:600}.end{text-anchor:end}.middle{text-anchor:middle}\
.tick{font-size:11px;fill:#59636e}.grid{stroke:#d8dee4}polyline{fill:none;stroke-width:2}";

/// For the first series, which is cfe, then for the others.
const COLOURS: [&str; 3] = ["#d9480f", "#8c959f", "#1c7ed6"];

pub struct Chart {
    pub title: String,
    pub svg: String,
}

/// Parsers and their speeds at one kind of work.
pub struct Ranking {
    pub title: &'static str,
    pub rows: Vec<(&'static str, f64)>,
}

/// A name, and points whose coordinates are not negative.
pub type Series = (&'static str, Vec<(f64, f64)>);

/// Horizontal bars on one scale. Each of `rows` has a value for each of `panels`.
pub fn bars(title: &str, panels: &[String], rows: &[(&str, Vec<f64>)]) -> Chart {
    let panel_width = (WIDTH - NAMES_WIDTH - MARGIN) / panels.len().min(PANELS_A_ROW) as f64;
    let panel_height = BAR_PITCH * (rows.len() + 2) as f64;
    let greatest = rows.iter().flat_map(|(_, values)| values).copied().fold(0.0, f64::max);

    let mut canvas = Canvas::default();
    for (index, panel) in panels.iter().enumerate() {
        let (left, top) = corner(index, panel_width, panel_height);
        let left = left + NAMES_WIDTH;
        canvas.text(left, top, "panel", panel);
        for (row, (name, values)) in rows.iter().enumerate() {
            let y = top + BAR_PITCH * (row + 1) as f64;
            let length = values[index] / greatest * (panel_width - VALUE_WIDTH);
            if index % PANELS_A_ROW == 0 {
                canvas.text(left - 10.0, y, "end", name);
            }
            canvas.speed(left, y, length, name, values[index]);
        }
    }
    let (_, last_top) = corner(panels.len() - 1, panel_width, panel_height);
    canvas.finish(title, last_top + panel_height - BAR_PITCH)
}

/// Horizontal bars side by side, each panel with its own names and scale.
pub fn rankings(title: &str, panels: &[&Ranking]) -> Chart {
    let panel_width = WIDTH / panels.len() as f64;
    let mut canvas = Canvas::default();
    let mut bottom = 0.0;
    for (index, Ranking { title, rows }) in panels.iter().enumerate() {
        let (left, top) = corner(index, panel_width, 0.0);
        let left = left + NAMES_WIDTH;
        let greatest = rows.iter().map(|(_, speed)| *speed).fold(0.0, f64::max);
        canvas.text(left, top, "panel", title);
        for (row, (name, speed)) in rows.iter().enumerate() {
            let y = top + BAR_PITCH * (row + 1) as f64;
            let length = speed / greatest * (panel_width - NAMES_WIDTH - VALUE_WIDTH);
            canvas.text(left - 10.0, y, "end", name);
            canvas.speed(left, y, length, name, *speed);
            bottom = y.max(bottom);
        }
    }
    canvas.finish(title, bottom + BAR_PITCH)
}

/// Lines on linear axes from zero, with a scale for each panel.
pub fn lines(title: &str, panels: &[(&str, Vec<Series>)]) -> Chart {
    const PANEL_HEIGHT: f64 = 190.0;
    const PLOT_HEIGHT: f64 = 130.0;
    let panel_width = (WIDTH - MARGIN) / PANELS_A_ROW as f64;
    let plot_width = panel_width - 70.0;

    let mut canvas = Canvas::default();
    for (index, (panel, series)) in panels.iter().enumerate() {
        let (left, top) = corner(index, panel_width, PANEL_HEIGHT);
        let (left, bottom) = (left + 50.0, top + 12.0 + PLOT_HEIGHT);
        let points = || series.iter().flat_map(|(_, points)| points);
        let widest = points().map(|point| point.0).fold(0.0, f64::max);
        let tallest = points().map(|point| point.1).fold(0.0, f64::max);
        let x = |value: f64| left + value / widest * plot_width;
        let y = |value: f64| bottom - value / tallest * PLOT_HEIGHT;
        canvas.text(left, top, "panel", panel);
        for tick in ticks(tallest) {
            canvas.rule(left, y(tick), plot_width);
            canvas.text(left - 6.0, y(tick) + 4.0, "tick end", &tick.to_string());
        }
        for tick in ticks(widest) {
            canvas.text(x(tick), bottom + 16.0, "tick middle", &tick.to_string());
        }
        for ((_, points), colour) in series.iter().zip(COLOURS) {
            canvas.curve(points.iter().map(|point| (x(point.0), y(point.1))), colour);
        }
    }
    let legend = corner(panels.len() - 1, panel_width, PANEL_HEIGHT).1 + PANEL_HEIGHT;
    for (index, ((name, _), colour)) in panels[0].1.iter().zip(COLOURS).enumerate() {
        let left = 50.0 + panel_width * index as f64;
        canvas.bar(left, legend, 16.0, colour);
        canvas.text(left + 22.0, legend, "value", name);
    }
    canvas.finish(title, legend + MARGIN)
}

fn corner(panel: usize, width: f64, height: f64) -> (f64, f64) {
    ((panel % PANELS_A_ROW) as f64 * width, 58.0 + (panel / PANELS_A_ROW) as f64 * height)
}

/// At most six round numbers from zero to `greatest`.
fn ticks(greatest: f64) -> impl Iterator<Item = f64> {
    let steps = (0..9).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u32.pow(power)));
    let step = steps.map(f64::from).find(|step| step * 6.0 > greatest).unwrap_or(greatest);
    (0..6).map(move |count| f64::from(count) * step).filter(move |tick| *tick <= greatest)
}

#[derive(Default)]
struct Canvas {
    elements: Vec<String>,
}

impl Canvas {
    fn text(&mut self, x: f64, baseline: f64, class: &str, text: &str) {
        let text = text.replace('&', "&amp;").replace('<', "&lt;");
        let place = format!(r#"x="{x:.1}" y="{baseline:.1}""#);
        self.elements.push(format!(r#"<text {place} class="{class}">{text}</text>"#));
    }

    fn bar(&mut self, x: f64, baseline: f64, length: f64, colour: &str) {
        let place = format!(r#"x="{x:.1}" y="{:.1}""#, baseline - 12.5);
        let size = format!(r#"width="{length:.1}" height="16""#);
        self.elements.push(format!(r#"<rect {place} {size} fill="{colour}"/>"#));
    }

    /// A bar with its value after it.
    fn speed(&mut self, x: f64, baseline: f64, length: f64, name: &str, value: f64) {
        self.bar(x, baseline, length, COLOURS[usize::from(name != "cfe")]);
        self.text(x + length + 5.0, baseline, "value", &format!("{value:.0}"));
    }

    fn rule(&mut self, x: f64, y: f64, length: f64) {
        self.elements.push(format!(r#"<path d="M{x:.1} {y:.1}h{length:.1}" class="grid"/>"#));
    }

    fn curve(&mut self, points: impl Iterator<Item = (f64, f64)>, colour: &str) {
        let mut path = Vec::new();
        for (x, y) in points {
            path.push(format!("{x:.1},{y:.1}"));
            self.elements
                .push(format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="2.5" fill="{colour}"/>"#));
        }
        self.elements.push(format!(r#"<polyline points="{}" stroke="{colour}"/>"#, path.join(" ")));
    }

    /// The background is white so that the chart can be read on a dark page too.
    fn finish(mut self, title: &str, height: f64) -> Chart {
        self.text(MARGIN, 28.0, "title", title);
        let svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" height="{height}">
<style>{STYLE}</style>
<rect width="100%" height="100%" rx="6" fill="white"/>
{}
</svg>
"#,
            self.elements.join("\n")
        );
        Chart { title: title.to_owned(), svg }
    }
}
