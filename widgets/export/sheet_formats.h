#pragma once

#include "widgets/export/sheet.h"

// A sheet as the bytes of a file. `metadata` is an XMP packet.
namespace sledscope {

QByteArray pdf_of(const Sheet& sheet, const QByteArray& metadata);
/// Our own, because the SVG writer of Qt 6.4 does not clip.
QByteArray svg_of(const Sheet& sheet, const QByteArray& metadata);
QByteArray png_of(const Sheet& sheet, const QByteArray& metadata);

/// At the page's resolution. Throws InputError if that makes too many.
QSize pixels_of(const Page& page);
QByteArray png_of(const QImage& image);

} // namespace sledscope
