# The application around the manual's model and controller.
require "logger"
require "rails"
require "active_record"
require "action_controller/railtie"
require "rack/handler/puma"

class Shop < Rails::Application
  config.load_defaults Rails::VERSION::STRING.to_f
  config.api_only = true
  config.eager_load = false
  config.autoloader = :classic if Rails::VERSION::MAJOR < 7
  config.logger = Logger.new($stdout)
  config.secret_key_base = "for a test"
end
Shop.initialize!

ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: "shop.db")
ActiveRecord::Schema.define do
  create_table(:orders) { |t| t.string :customer_name, :scan; t.boolean :is_urgent }
  create_table(:addresses) { |t| t.references :order; t.string :street, :city }
  create_table(:lines) { |t| t.references :order; t.string :product_name; t.integer :quantity }
end

class Address < ActiveRecord::Base
  validates :city, presence: true
end

class Line < ActiveRecord::Base
  validates :quantity, numericality: { greater_than_or_equal_to: 1 }
end

require_relative "app/models/order"
require_relative "app/controllers/orders_controller"

class Order
  # Stands in for Active Storage.
  def scan=(upload)
    return super(nil) unless upload

    FileUtils.mkdir_p("scans")
    FileUtils.cp(upload.path, "scans/#{upload.original_filename}")
    super("scans/#{upload.original_filename}")
  end
end

class OrdersController
  def show
    render json: Order.find(params[:id]).as_json(include: %i[address lines])
  end
end

seed = JSON.parse(File.read("order.json"))
lines = seed["lines"].map { |line| Line.new(line) }
Order.create!(seed.merge("address" => Address.new(seed["address"]), "lines" => lines))

Shop.routes.draw { resources :orders, only: %i[show update] }
Rack::Handler::Puma.run(Shop, Host: "127.0.0.1", Port: ARGV[0])
