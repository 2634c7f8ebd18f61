<?php
// The application around the manual's route, with the middleware that a new Laravel project has.

require 'Illuminate/autoload.php';
require 'models.php';

use App\Models\Order;
use Illuminate\Contracts\Debug\ExceptionHandler;
use Illuminate\Foundation\{Application, Bootstrap, Exceptions, Http};
use Illuminate\Support\Arr;
use Illuminate\Support\Facades\{DB, Route};

class Kernel extends Http\Kernel
{
    protected $bootstrappers = [Bootstrap\BootProviders::class];
    protected $middleware = [
        Http\Middleware\TrimStrings::class,
        Http\Middleware\ConvertEmptyStringsToNull::class,
    ];
}

$app = new Application(__DIR__);
$app['env'] = 'local';
$app['config'] = new Illuminate\Config\Repository([
    'app' => ['debug' => true, 'locale' => 'en', 'fallback_locale' => 'en'],
    'database' => [
        'default' => 'shop',
        'connections' => ['shop' => ['driver' => 'sqlite', 'database' => __DIR__ . '/shop.db']],
    ],
    'filesystems' => ['default' => 'here', 'disks' => ['here' => ['driver' => 'local', 'root' => __DIR__]]],
    'logging' => ['default' => 'errors', 'channels' => ['errors' => ['driver' => 'errorlog']]],
    'view' => ['paths' => [], 'compiled' => __DIR__],
]);
$app->singleton(ExceptionHandler::class, Exceptions\Handler::class);
Illuminate\Support\Facades\Facade::setFacadeApplication($app);
array_map([$app, 'register'], [
    Illuminate\Database\DatabaseServiceProvider::class,
    Illuminate\Filesystem\FilesystemServiceProvider::class,
    Illuminate\Foundation\Providers\FoundationServiceProvider::class,
    Illuminate\Translation\TranslationServiceProvider::class,
    Illuminate\Validation\ValidationServiceProvider::class,
    Illuminate\View\ViewServiceProvider::class,
]);
$app->boot();
$app['translator']->addLines(['validation.min.numeric' => 'Must be at least :min.'], 'en');

if (!file_exists('shop.db')) {
    touch('shop.db');
    DB::unprepared(<<<SQL
        create table orders (id integer primary key, customer_name, is_urgent integer, scan);
        create table addresses (id integer primary key, order_id integer, street, city);
        create table lines (id integer primary key autoincrement, order_id integer, product_name, quantity integer);
        SQL);
    $seed = json_decode(file_get_contents('order.json'), true);
    $order = Order::create(Arr::except($seed, ['address', 'lines']));
    $order->address()->create($seed['address']);
    $order->lines()->createMany($seed['lines']);
}

Route::middleware(Illuminate\Routing\Middleware\SubstituteBindings::class)->group(function () {
    Route::get('orders/{order}', fn (Order $order) => $order->load('address', 'lines'));
    require 'routes/api.php';
});
$app->make(Kernel::class)->handle(Illuminate\Http\Request::capture())->send();
