// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/viewer/viewer.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkCellData.h>
#include <vtkCellPicker.h>
#include <vtkCommand.h>
#include <vtkInteractorStyleTrackballCamera.h>
#include <vtkLookupTable.h>
#include <vtkPNGWriter.h>
#include <vtkPointData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderWindow.h>
#include <vtkRenderWindowInteractor.h>
#include <vtkUnsignedCharArray.h>
#include <vtkWindowToImageFilter.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "plugin/output/files.hpp"
#include "plugin/scene/framing.hpp"
#include "plugin/viewer/overlay.hpp"
#include "plugin/viewer/readings.hpp"
#include "plugin/viewer/surface.hpp"

namespace trunnion {
namespace {

constexpr const char* key_list =
    "f field    l load case    e mesh edges    d deformed    c cut x, y, z    ← → move the cut    "
    "z zoom to the peak\n"
    "b hide a body    x explode    r reset view    s screenshot    q quit    click: value    drag: "
    "turn    "
    "shift-drag: pan    wheel: zoom";

vtkSmartPointer<vtkLookupTable> colour_table(Shown shown, const Scale& scale) {
  constexpr int count = 256;
  auto table = vtkSmartPointer<vtkLookupTable>::New();
  table->SetNumberOfTableValues(count);
  for (int i = 0; i < count; ++i) {
    const Vec3 colour = legend_colour(shown, scale, i / (count - 1.0));
    table->SetTableValue(i, colour[0], colour[1], colour[2]);
  }
  table->SetTableRange(scale.low, scale.high);
  table->SetAboveRangeColor(beyond_colour[0], beyond_colour[1], beyond_colour[2], 1);
  table->SetUseAboveRangeColor(scale.beyond > 0);
  return table;
}

class Viewer {
 public:
  Viewer(StoredField stored, ViewOptions options, News news)
      : _stored(std::move(stored)), _options(std::move(options)), _news(std::move(news)) {
    choose_from_options();
    _window->SetSize(_options.width, _options.height);
    _window->SetMultiSamples(0);
    _window->SetNumberOfLayers(2);
    _window->AddRenderer(_scene);
    _window->AddRenderer(_corner);
    _corner->SetLayer(1);
    _corner->InteractiveOff();
    _scene->SetBackground(1, 1, 1);
    _scene->UseFXAAOn();
    _scene->GetActiveCamera()->ParallelProjectionOn();
    _scene->AddObserver(vtkCommand::StartEvent, &_overlay, &Overlay::lay_out);

    _mapper->InterpolateScalarsBeforeMappingOn();
    _mapper->UseLookupTableScalarRangeOn();
    vtkMapper::SetResolveCoincidentTopologyToPolygonOffset();
    _mapper->SetRelativeCoincidentTopologyPolygonOffsetParameters(1, 1);
    _part->SetMapper(_mapper);
    _part->GetProperty()->SetAmbient(0.45);
    _part->GetProperty()->SetDiffuse(0.6);
    _edges->SetMapper(_edge_mapper);
    _edges->GetProperty()->SetColor(0.1, 0.1, 0.1);
    _edges->GetProperty()->LightingOff();
    _edges->PickableOff();
    _scene->AddActor(_part);
    _scene->AddActor(_edges);
    aim();
    refresh();
  }

  void write_picture() {
    _window->OffScreenRenderingOn();
    save(_options.png);
  }

  void interact() {
    _overlay.set_keys(key_list);
    vtkNew<vtkInteractorStyleTrackballCamera> style;
    _interactor->SetRenderWindow(_window);
    _interactor->SetInteractorStyle(style);
    _interactor->RemoveObservers(vtkCommand::CharEvent);  // VTK's own keys
    _interactor->AddObserver(vtkCommand::KeyPressEvent, this, &Viewer::on_key);
    _interactor->AddObserver(vtkCommand::LeftButtonPressEvent, this, &Viewer::on_press, 1);
    style->AddObserver(vtkCommand::EndInteractionEvent, this, &Viewer::on_release);
    _window->SetWindowName(("Trunnion: " + _stored.name).c_str());
    _window->Render();
    _interactor->Initialize();
    _news(_state);
    _interactor->Start();
  }

 private:
  const Field& field() const { return _stored.field; }
  const Loading& loading() const { return _loadings[_loading]; }
  int bodies() const { return std::ranges::max(field().bodies) + 1; }

  Shown shown() const { return shown_of(_options.shown, _stored, loading()); }

  void choose_from_options() {
    _loading = loading_named(_loadings, _options.load);
    if (_options.shown && *_options.shown != shown())
      throw InputError(*_options.shown == Shown::contact_pressure
                           ? "--field contact-pressure: nothing is in contact here"
                           : "--field safety-factor needs a load and a strength, such as "
                             "force=10kN material=40C8");
    if (_options.hidden >= 0 && (_options.hidden >= bodies() || bodies() == 1)) {
      throw InputError(fmt::format("--hide {}: {}", _options.hidden + 1,
                                   bodies() == 1 ? "the part has only one body"
                                                 : fmt::format("must be from 1 to {}", bodies())));
    }
    if (_options.exploded) {
      if (field().explosion.empty()) throw InputError("--explode: the part is not an assembly");
      explode(1);
    }
    if (_options.cut_position) {
      const auto [low, high] = extent(_options.cut_axis);
      if (*_options.cut_position <= low || *_options.cut_position >= high) {
        throw InputError(fmt::format("--cut at {} misses the part, which runs from {} to {} mm",
                                     figures(*_options.cut_position), figures(low), figures(high)));
      }
    }
  }

  void explode(double share) {
    _stored.field = exploded(std::move(_stored.field), share);
    for (Loading& each : _loadings) each.at += share * field().explosion[each.body];
    _size = diagonal();
  }

  std::pair<double, double> extent(int axis) const {
    const auto along = [&](const Place& place) { return position_of(field(), place)[axis]; };
    const auto [low, high] = std::ranges::minmax(_skin.places, {}, along);
    return {along(low), along(high)};
  }

  void aim() {
    // The part keeps clear of the legend on the right and of the text above and below.
    const double width = _window->GetSize()[0];
    const double height = _window->GetSize()[1];
    Camera aimed = _options.zoomed ? close_up(field(), _skin, loading().at)
                                   : overview(field(), _skin, loading().at,
                                              std::max(width - 170, 100.0) / (0.75 * height));
    if (!_options.zoomed) aimed.half_height /= 0.75;
    const Vec3 target =
        aimed.target + 110 * aimed.half_height / height * cross(aimed.up, aimed.towards_eye);
    vtkCamera& camera = *_scene->GetActiveCamera();
    camera.SetFocalPoint(target.data());
    camera.SetPosition((target + 2 * _size * aimed.towards_eye).data());
    camera.SetViewUp(aimed.up.data());
    camera.SetParallelScale(aimed.half_height);
    camera.SetClippingRange(0.5 * _size, 3.5 * _size);
  }

  CutPlane cut() const {
    const int axis = _options.cut_axis;
    if (axis < 0) return {};
    const auto [low, high] = extent(axis);
    const double margin = 0.002 * (high - low);
    return {
        axis,
        std::clamp(_options.cut_position.value_or(loading().at[axis]), low + margin, high - margin),
        _scene->GetActiveCamera()->GetDirectionOfProjection()[axis] > 0 ? -1.0 : 1.0};
  }

  void refresh() {
    const Shown what = shown();
    const Legend legend = legend_of(what, _stored, loading(), _skin);
    const double magnification = _options.deformed && legend.largest_displacement > 0
                                     ? 0.04 * _size / legend.largest_displacement
                                     : 0;
    const auto value_and_shift = [&](const Place& place) {
      const PointState state = state_at(field(), loading().loads, place);
      return std::pair(reading_of(what, state, _stored.strength),
                       magnification * state.displacement);
    };
    const CutPlane plane = cut();
    const PolyData surface =
        surface_of(field(), _options.hidden < 0 ? _skin : skin_of(field(), _options.hidden), plane,
                   _options.hidden, value_and_shift);
    const auto colours = colour_table(what, legend.scale);
    _mapper->SetInputData(shaded(surface));
    _mapper->SetLookupTable(colours);
    _edge_mapper->SetInputData(_options.edges ? element_edges(*surface) : PolyData::New());

    const Place& nearest = *std::ranges::min_element(_skin.places, {}, [&](const Place& place) {
      return norm(position_of(field(), place) - loading().at);
    });
    _overlay.set_peak(loading().at + value_and_shift(nearest).second, peak_caption(loading()));
    _overlay.set_probe({}, "");
    _overlay.set_legend(colours, unit_of(what), legend.scale.beyond > 0);
    describe(legend.scale, plane, magnification);
  }

  void describe(const Scale& scale, const CutPlane& plane, double magnification) {
    std::string details = heading_of(shown(), loading());
    if (magnification > 0) details += "; deformed × " + figures(magnification, 2);
    if (plane.axis >= 0)
      details += fmt::format("; cut at {} = {} mm", "xyz"[plane.axis],
                             figures(std::abs(plane.position) < 1e-6 * _size ? 0 : plane.position));
    if (_options.hidden >= 0) details += fmt::format("; body {} hidden", _options.hidden + 1);
    if (_options.exploded) details += "; exploded";
    _overlay.set_headings(_stored.name, details + beyond_note(scale));
    _state = fmt::format("{}{}{}; legend from {} to {} {}", details,
                         _options.edges ? "; mesh edges" : "",
                         _options.zoomed ? "; zoomed to the peak" : "", figures(scale.low, 7),
                         figures(scale.high, 7), unit_of(shown()));
  }

  void save(const std::filesystem::path& file) {
    _window->Render();
    vtkNew<vtkWindowToImageFilter> image;
    image->SetInput(_window);
    image->ReadFrontBufferOff();
    vtkNew<vtkPNGWriter> writer;
    writer->SetInputConnection(image->GetOutputPort());
    writer->WriteToMemoryOn();
    writer->Write();
    vtkUnsignedCharArray& bytes = *writer->GetResult();
    write_atomically(file, {reinterpret_cast<const char*>(bytes.GetPointer(0)),
                            static_cast<size_t>(bytes.GetNumberOfValues())});
    _news(fmt::format("wrote {}: {}", file.string(), _state));
  }

  void take_screenshot() {
    int number = 1;
    const auto file = [&] { return fmt::format("trunnion-{}.png", number); };
    while (std::filesystem::exists(file())) ++number;
    try {
      save(file());
    } catch (const Failure& failure) {
      _news(failure.what());  // no reason to close the window
    }
  }

  // Returns whether the key means anything.
  bool obey(const std::string& key) {
    if (key == "f") {
      do {
        _options.shown = static_cast<Shown>(
            (static_cast<size_t>(_options.shown.value_or(shown())) + 1) % shown_names.size());
      } while (*_options.shown != shown());
    } else if (key == "l") {
      _loading = (_loading + 1) % _loadings.size();
      if (_options.zoomed) aim();
    } else if (key == "e") {
      _options.edges = !_options.edges;
    } else if (key == "d") {
      _options.deformed = !_options.deformed;
    } else if (key == "c") {
      _options.cut_axis = (_options.cut_axis + 2) % 4 - 1;
      _options.cut_position.reset();
    } else if ((key == "left" || key == "right") && _options.cut_axis >= 0) {
      // Finer steps as the view closes in.
      _options.cut_position = cut().position + (key == "left" ? -0.04 : 0.04) *
                                                   _scene->GetActiveCamera()->GetParallelScale();
    } else if (key == "z" || key == "r") {
      _options.zoomed = key == "z" && !_options.zoomed;
      aim();
    } else if (key == "b" && bodies() > 1) {
      _options.hidden = (_options.hidden + 2) % (bodies() + 1) - 1;
    } else if (key == "x" && !field().explosion.empty()) {
      _options.exploded = !_options.exploded;
      _options.cut_position.reset();
      explode(_options.exploded ? 1 : -1);
      aim();
    } else {
      return false;
    }
    return true;
  }

  void on_key() {
    const std::string key =
        _interactor->GetKeySym() != nullptr ? lower_case(_interactor->GetKeySym()) : "";
    if (key == "q" || key == "escape") return _interactor->TerminateApp();
    if (key == "s") return take_screenshot();
    if (key == "b" && bodies() == 1) _news("the part has only one body");
    if (!obey(key)) return;
    refresh();
    _window->Render();
    _news(_state);
  }

  void on_press() { std::copy_n(_interactor->GetEventPosition(), 2, _pressed.begin()); }

  // A press and a release in one place is a click, not a drag.
  void on_release() {
    const int* at = _interactor->GetEventPosition();
    const std::array<int, 2> pressed = std::exchange(_pressed, {-100, -100});
    if (std::hypot(at[0] - pressed[0], at[1] - pressed[1]) > 3) return;
    vtkNew<vtkCellPicker> picker;
    picker->SetTolerance(0);
    if (picker->Pick(at[0], at[1], 0, _scene) == 0 || picker->GetDataSet() == nullptr)
      return _overlay.set_probe({}, "");
    vtkCell& cell = *picker->GetDataSet()->GetCell(picker->GetCellId());
    std::vector<double> weights(cell.GetNumberOfPoints());
    cell.InterpolateFunctions(picker->GetPCoords(), weights.data());
    vtkPointData& data = *picker->GetDataSet()->GetPointData();
    double value = 0;
    Vec3 drawn;
    picker->GetPickPosition(drawn.data());
    Vec3 point = drawn;
    for (int i = 0; i < weights.size(); ++i) {
      value += weights[i] * data.GetScalars()->GetTuple1(cell.GetPointId(i));
      for (int k = 0; k < 3; ++k)
        point[k] -= weights[i] * data.GetArray("shift")->GetComponent(cell.GetPointId(i), k);
    }
    if (_options.exploded) {
      const int element =
          static_cast<int>(picker->GetDataSet()->GetCellData()->GetArray("element")->GetTuple1(
              picker->GetCellId())) /
          8;
      point =
          point - field().explosion[field().bodies[std::ranges::find(field().elements, element) -
                                                   field().elements.begin()]];
    }
    const std::string text =
        fmt::format("{} {} at ({}, {}, {}) mm", figures(value), unit_of(shown()),
                    figures(point.x()), figures(point.y()), figures(point.z()));
    _overlay.set_probe(drawn, text);
    _news(title_of(shown()) + " " + text);
  }

  double diagonal() const {
    Vec3 sides;
    for (int axis = 0; axis < 3; ++axis) sides[axis] = extent(axis).second - extent(axis).first;
    return norm(sides);
  }

  StoredField _stored;
  ViewOptions _options;
  News _news;
  Cells _skin = skin_of(_stored.field);
  double _size = diagonal();
  std::vector<Loading> _loadings = loadings_of(_stored, _skin);
  size_t _loading = 0;
  std::string _state;
  std::array<int, 2> _pressed{-100, -100};

  vtkNew<vtkRenderWindow> _window;
  vtkNew<vtkRenderWindowInteractor> _interactor;
  vtkNew<vtkRenderer> _scene, _corner;
  vtkNew<vtkPolyDataMapper> _mapper, _edge_mapper;
  vtkNew<vtkActor> _part, _edges;
  Overlay _overlay{*_scene, *_corner};
};

}  // namespace

void show(const StoredField& stored, const ViewOptions& options, const News& news) {
  Viewer viewer(stored, options, news);
  options.png.empty() ? viewer.interact() : viewer.write_picture();
}

}  // namespace trunnion
