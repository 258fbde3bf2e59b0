"""What Fusion draws in black or dark grey whatever the palette, drawn for the dark theme."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QIcon, QPainter
from PySide6.QtWidgets import QProxyStyle, QStyle, QStyleOption, QWidget

from zuglauf.ui.widgets.look import icon, theme, tinted

_Element = QStyle.PrimitiveElement
_Picture = QStyle.StandardPixmap
_ROUNDING_PERCENT = {_Element.PE_IndicatorCheckBox: 15, _Element.PE_IndicatorRadioButton: 100}
_ICONS = {
    _Picture.SP_TitleBarCloseButton: "close",
    _Picture.SP_DockWidgetCloseButton: "close",
    _Picture.SP_LineEditClearButton: "close",
    _Picture.SP_TitleBarNormalButton: "float",
    _Picture.SP_ToolBarHorizontalExtensionButton: "more",
}


class DarkStyle(QProxyStyle):
    """Fusion with light dock buttons, and a light rim round tick boxes and radio buttons."""

    def __init__(self) -> None:
        super().__init__("Fusion")

    def drawPrimitive(
        self,
        element: _Element,
        option: QStyleOption,
        painter: QPainter,
        widget: QWidget | None = None,
    ) -> None:
        super().drawPrimitive(element, option, painter, widget)
        if rounding := _ROUNDING_PERCENT.get(element):
            enabled = option.state & QStyle.StateFlag.State_Enabled
            painter.save()
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(theme().faint if enabled else tinted(theme().faint, 0.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            rim = QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5)
            painter.drawRoundedRect(rim, rounding, rounding, Qt.SizeMode.RelativeSize)
            painter.restore()

    def standardIcon(
        self, picture: _Picture, option: QStyleOption | None = None, widget: QWidget | None = None
    ) -> QIcon:
        if name := _ICONS.get(picture):
            return icon(name)
        return super().standardIcon(picture, option, widget)
