#include "widgets/export/sheet_formats.h"

#include <QBuffer>
#include <QXmlStreamWriter>

namespace sledscope {
namespace {

QString number(double value) {
    return QString::number(value, 'g', 7);
}

QString numbers(const QList<qreal>& values, double factor = 1) {
    QStringList texts;
    for (const double value : values) {
        texts.append(number(value * factor));
    }
    return texts.join(' ');
}

QString path_data(const QPainterPath& path) {
    // By QPainterPath::ElementType.
    constexpr std::array commands = {'M', 'L', 'C', ' '};
    QString data;
    QPointF start;
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element element = path.elementAt(i);
        start = element.isMoveTo() ? element : start;
        data += commands.at(element.type) + numbers({element.x, element.y});
        const bool is_last = i + 1 == path.elementCount() || path.elementAt(i + 1).isMoveTo();
        if (is_last && !element.isMoveTo() && start == element) {
            data += 'Z';
        }
    }
    return data;
}

class SvgWriter : public QXmlStreamWriter {
public:
    using QXmlStreamWriter::QXmlStreamWriter;

    void write(const Sheet::Shape& shape) {
        writeEmptyElement("path");
        writeAttribute("d", path_data(shape.path));
        write_colour("fill", shape.fill);
        if (shape.fill.isValid() && shape.path.fillRule() == Qt::OddEvenFill) {
            writeAttribute("fill-rule", "evenodd");
        }
        if (shape.is_crisp) {
            writeAttribute("shape-rendering", "crispEdges");
        }
        if (shape.pen.style() != Qt::NoPen) {
            write_pen(shape.pen);
        }
    }

    void write(const Sheet::Words& words) {
        writeStartElement("text");
        write_place(words.place);
        writeAttribute("font-family", "'" + words.font.family().remove('\'') + "', sans-serif");
        writeAttribute("font-size", number(words.font.pixelSize()));
        writeAttribute("font-weight", words.font.bold() ? "bold" : "normal");
        if (words.font.italic()) {
            writeAttribute("font-style", "italic");
        }
        write_colour("fill", words.colour);
        writeAttribute("xml:space", "preserve");
        // XML cannot hold control characters in any form.
        QString text = words.text;
        writeCharacters(text.removeIf([](QChar c) { return c < u' ' || c >= u'\xfffe'; }));
        writeEndElement();
    }

    void write(const Sheet::Picture& picture) {
        writeEmptyElement("image");
        write_place(picture.place);
        writeAttribute("width", number(picture.image.width()));
        writeAttribute("height", number(picture.image.height()));
        writeAttribute("image-rendering", "optimizeSpeed");
        writeAttribute("xlink:href", "data:image/png;base64," + png_of(picture.image).toBase64());
    }

    /// Opens a group for each path of the clip.
    void open_clip(const Sheet::Clip& clip) {
        for (const QPainterPath& path : clip) {
            const QString id = "clip" + QString::number(++clips_);
            writeStartElement("clipPath");
            writeAttribute("id", id);
            writeEmptyElement("path");
            writeAttribute("d", path_data(path));
            writeEndElement();
            writeStartElement("g");
            writeAttribute("clip-path", "url(#" + id + ")");
        }
        open_groups_ = clip.size();
    }

    void close_clip() {
        for (; open_groups_ > 0; --open_groups_) {
            writeEndElement();
        }
    }

private:
    void write_colour(const QString& name, const QColor& colour) {
        writeAttribute(name, colour.isValid() ? colour.name() : "none");
        if (colour.isValid() && colour.alpha() < 255) {
            writeAttribute(name + "-opacity", number(colour.alphaF()));
        }
    }

    void write_place(const QTransform& t) {
        writeAttribute("transform",
                       "matrix(" + numbers({t.m11(), t.m12(), t.m21(), t.m22(), t.dx(), t.dy()}) +
                           ")");
    }

    void write_pen(const QPen& pen) {
        write_colour("stroke", pen.color());
        writeAttribute("stroke-width", number(pen.widthF()));
        if (pen.capStyle() != Qt::FlatCap) {
            writeAttribute("stroke-linecap", pen.capStyle() == Qt::RoundCap ? "round" : "square");
        }
        if (pen.joinStyle() == Qt::RoundJoin || pen.joinStyle() == Qt::BevelJoin) {
            writeAttribute("stroke-linejoin", pen.joinStyle() == Qt::RoundJoin ? "round" : "bevel");
        }
        if (pen.style() != Qt::SolidLine) {
            writeAttribute("stroke-dasharray", numbers(pen.dashPattern(), pen.widthF()));
        }
    }

    int clips_ = 0;
    std::size_t open_groups_ = 0;
};

} // namespace

QByteArray svg_of(const Sheet& sheet, const QByteArray& metadata) {
    QByteArray bytes;
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::WriteOnly);
    SvgWriter svg(&buffer);
    svg.setAutoFormatting(true);
    svg.setAutoFormattingIndent(0);
    svg.writeStartDocument();
    svg.writeStartElement("svg");
    svg.writeAttribute("xmlns", "http://www.w3.org/2000/svg");
    svg.writeAttribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
    svg.writeAttribute("width", number(sheet.page.width_mm) + "mm");
    svg.writeAttribute("height", number(sheet.page.height_mm) + "mm");
    svg.writeAttribute("viewBox", numbers({0, 0, sheet.size().width(), sheet.size().height()}));
    svg.writeStartElement("metadata");
    svg.writeCharacters("\n");
    buffer.write(metadata);
    svg.writeEndElement();

    Sheet::Shape paper{.fill = Qt::white};
    paper.path.addRect({{0, 0}, sheet.size()});
    svg.write(paper);
    std::size_t clip = 0;
    for (const Sheet::Mark& mark : sheet.marks) {
        if (std::exchange(clip, mark.clip) != mark.clip) {
            svg.close_clip();
            svg.open_clip(sheet.clips[clip]);
        }
        std::visit([&](const auto& content) { svg.write(content); }, mark.content);
    }
    svg.writeEndDocument();
    return bytes;
}

} // namespace sledscope
